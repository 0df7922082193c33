section: 8.4
rule: >-
  `if` strips its condition before expanding it, and leaves the blanks of the branches alone.
cases:
  - name: blanks-around-an-empty-reference
    cites: [8.4/5, 8.4/7, 8.4/9, 6.5/12]
    makefile: |
      all:
      	@echo '[$(if $(none) 	,yes,no)]'
    expect:
      stdout: |
        [no]

  - name: blank-from-the-expansion
    cites: [8.4/5, 8.4/6, 8.4/8, 6.5/12]
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(if $(blank),yes,no)]'
    expect:
      stdout: |
        [yes]

  - name: blank-between-empty-references
    cites: [8.4/5, 8.4/6, 8.4/8, 6.5/12]
    makefile: |
      all:
      	@echo '[$(if $(none) $(none),yes,no)]'
    expect:
      stdout: |
        [yes]

  - name: branches
    cites: [8.4/8, 8.4/9, 8.8/26]
    makefile: |
      all:
      	@echo '[$(if x, yes , no )]'
      	@echo '[$(if , yes , no )]'
    expect:
      stdout: |
        [ yes ]
        [ no ]
