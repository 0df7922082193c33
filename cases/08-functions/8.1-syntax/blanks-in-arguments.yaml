section: 8.1
rule: Blanks other than those after the name are part of the arguments.
cases:
  - name: after-a-comma
    cites: [8.8/26, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst a, o,cat)]'
      	@echo '[$(subst a,o, cat)]'
    expect:
      stdout: |
        [c ot]
        [ cot]

  - name: before-a-comma
    cites: [8.1/7, 8.1/8, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst a ,o,a cat)]'
    expect:
      stdout: |
        [ocat]

  - name: before-the-closing-delimiter
    cites: [8.8/26, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst a,o,cat  )]'
    expect:
      stdout: |
        [cot  ]

  - name: continuation-becomes-one-space
    cites: [8.8/26, 3.1.1/8, 3.1.1/9, 8.2/2]
    makefile: |
      x = $(subst a,o,\
             cat)
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [ cot]

  - name: continuation-inside-a-call-in-a-recipe
    cites: [5.1.2/3, 3.1.1/8, 3.1.1/9, 8.2/2]
    makefile: |
      all:
      	@echo '[$(subst a,o,cat   \
      	     hat)]'
    expect:
      stdout: |
        [cot hot]
