section: 8.1
rule: Blanks other than those after the name are part of the arguments.
cases:
  - name: after-a-comma
    makefile: |
      all:
      	@echo '[$(subst a, o,cat)]'
      	@echo '[$(subst a,o, cat)]'
    expect:
      stdout: |
        [c ot]
        [ cot]

  - name: before-a-comma
    makefile: |
      all:
      	@echo '[$(subst a ,o,a cat)]'
    expect:
      stdout: |
        [ocat]

  - name: before-the-closing-delimiter
    makefile: |
      all:
      	@echo '[$(subst a,o,cat  )]'
    expect:
      stdout: |
        [cot  ]

  - name: continuation-becomes-one-space
    makefile: |
      x = $(subst a,o,\
             cat)
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [ cot]

  - name: continuation-inside-a-call-in-a-recipe
    basis: observed
    makefile: |
      all:
      	@echo '[$(subst a,o,cat   \
      	     hat)]'
    expect:
      stdout: |
        [cot hot]
