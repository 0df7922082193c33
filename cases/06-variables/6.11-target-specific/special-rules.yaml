section: 6.11
rule: Target-specific values apply whichever kind of rule supplies the recipe.
cases:
  - name: every-double-colon-rule
    cites: [6.11/4, 6.11/5, 4.13/11]
    makefile: |
      all: v = x
      all::
      	@echo 'one $(v)'
      all::
      	@echo 'two $(v)'
    expect:
      stdout: |
        one x
        two x
  - name: built-in-rule
    cites: [6.11/4, 6.11/16, 10.3/8, 5.2/6, 9.2/9, 10.2/11, 10.3/6, 9.2/11, 10.5.2/2]
    makefile: |
      CC = mycc
      a.o: CC = special
    files:
      a.c: ""
      b.c: ""
    args: [-n, a.o, b.o]
    expect:
      stdout: |
        special {{any}}a.c{{any}}
        mycc {{any}}b.c{{any}}
  - name: default-recipe
    cites: [6.11/4, 6.11/5, 4.9/6, 10.5.3/12]
    makefile: |
      all: ghost
      ghost: v = x
      .DEFAULT:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        ghost x
  - name: assignment-made-by-eval
    cites: [6.11/6, 8.10/2, 6.11/4]
    makefile: |
      $(eval all: v = x)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
