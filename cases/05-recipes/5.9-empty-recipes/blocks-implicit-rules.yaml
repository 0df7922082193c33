section: 5.9
rule: A recipe of nothing but white space keeps implicit rules away from its target.
cases:
  - name: semicolon
    cites: [5.9/2, 5.9/3, 5.9/6, 10.5.3/12, 4.3/2, 10.5.1/10]
    makefile: |
      all: a.out b.out
      %.out: %.in
      	@echo implicit $@
      a.out: ;
    files:
      a.in: ""
      b.in: ""
    expect:
      stdout: |
        implicit b.out
  - name: lone-tab
    cites: [5.9/4, 5.9/6, 5.1/9, 10.5.3/12, 4.3/2, 10.5.1/10]
    makefile: |
      all: a.out b.out
      a.out:
      	
      %.out: %.in
      	@echo implicit $@
    files:
      a.in: ""
      b.in: ""
    expect:
      stdout: |
        implicit b.out
  - name: rule-without-a-recipe-does-not
    cites: [4.11/15, 10.5.3/12, 4.3/2, 10.5.1/10]
    makefile: |
      all: a.out
      a.out:

      %.out: %.in
      	@echo implicit $@
    files:
      a.in: ""
    expect:
      stdout: |
        implicit a.out
  - name: blocks-default
    cites: [5.9/6, 4.9/6, 10.5.3/12, 4.3/2]
    makefile: |
      all: a b
      a: ;
      .DEFAULT:
      	@echo default $@
    expect:
      stdout: |
        default b
