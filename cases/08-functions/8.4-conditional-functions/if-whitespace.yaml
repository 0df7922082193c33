section: 8.4
rule: >-
  `if` strips its condition before expanding it, and leaves the blanks of the branches alone.
cases:
  - name: blanks-around-an-empty-reference
    makefile: |
      all:
      	@echo '[$(if $(none) 	,yes,no)]'
    expect:
      stdout: |
        [no]

  - name: blank-from-the-expansion
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(if $(blank),yes,no)]'
    expect:
      stdout: |
        [yes]

  - name: blank-between-empty-references
    makefile: |
      all:
      	@echo '[$(if $(none) $(none),yes,no)]'
    expect:
      stdout: |
        [yes]

  - name: branches
    makefile: |
      all:
      	@echo '[$(if x, yes , no )]'
      	@echo '[$(if , yes , no )]'
    expect:
      stdout: |
        [ yes ]
        [ no ]
