section: 6.5
rule: Blanks around the name and just after the operator are ignored.
cases:
  - name: no-blanks
    cites: [6.5/1, 6.5/4, 6.6/3, 6.2.4/2]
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
    cites: [6.5/2, 6.5/4]
    makefile: |2
         a 	  =  	 1
      b	:=	2
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [1] [2]
  - name: inner-blanks-are-kept
    cites: [6.5/2, 6.5/3]
    makefile: |
      v = a   b	c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a   b	c]
  - name: tab-indented-before-any-rule
    cites: [3.8/5, 6.5/4, B/16]
    makefile: |2
      	v = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: tab-indented-after-a-rule-is-recipe
    cites: [5.1/6, 5.1/12, 6.5/12, 5.2/1]
    rule: After a rule, an assignment that starts with a tab is a line of the recipe.
    section: 5.1
    makefile: |
      all:
      	@echo '[$(v)]'
      	v=x
    expect:
      stdout: |
        []
        v=x
