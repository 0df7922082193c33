section: 6.5
rule: Blanks around the name and just after the operator are ignored.
cases:
  - name: no-blanks
    makefile: |
      a=1
      b:=2
      c?=3
      a+=4
      all:
      	@echo '[$(a)] [$(b)] [$(c)]'
    expect:
      stdout: |
        [1 4] [2] [3]
  - name: many-blanks-and-tabs
    makefile: |2
         a 	  =  	 1
      b	:=	2
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [1] [2]
  - name: inner-blanks-are-kept
    makefile: |
      v = a   b	c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a   b	c]
  - name: tab-indented-before-any-rule
    basis: observed
    makefile: |2
      	v = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: tab-indented-after-a-rule-is-recipe
    section: 5.1
    makefile: |
      all:
      	@echo '[$(v)]'
      	v=x
    expect:
      stdout: |
        []
        v=x
