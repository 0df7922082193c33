section: 8.2
rule: >-
  `firstword` gives the first word of its argument.
cases:
  - name: skips-whitespace
    makefile: |
      all:
      	@echo '[$(firstword $(none) 	one	two)]'
    expect:
      stdout: |
        [one]

  - name: no-words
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
