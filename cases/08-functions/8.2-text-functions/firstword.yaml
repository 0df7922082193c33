section: 8.2
rule: >-
  `firstword` gives the first word of its argument.
cases:
  - name: skips-whitespace
    cites: [8.2/55, 8.2/56, 8.2/57, 8.2/58, 6.5/12]
    makefile: |
      all:
      	@echo '[$(firstword $(none) 	one	two)]'
    expect:
      stdout: |
        [one]

  - name: no-words
    cites: [8.2/45, 8.2/59, 6.5/12]
    makefile: |
      all:
      	@echo '[$(firstword $(none) )]'
    expect:
      stdout: |
        []

  - name: comma-is-text
    basis: observed
    makefile: |
      all:
      	@echo '[$(firstword a,b c)]'
    expect:
      stdout: |
        [a,b]
