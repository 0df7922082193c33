section: 5.9
rule: A recipe of nothing but white space keeps implicit rules away from its target.
cases:
  - name: semicolon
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
    makefile: |
      all: a b
      a: ;
      .DEFAULT:
      	@echo default $@
    expect:
      stdout: |
        default b
