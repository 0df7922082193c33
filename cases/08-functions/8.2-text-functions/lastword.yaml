section: 8.2
rule: >-
  `lastword` gives the last word of its argument.
cases:
  - name: skips-whitespace
    makefile: |
      all:
      	@echo '[$(lastword one	two 	 )]'
    expect:
      stdout: |
        [two]

  - name: one-letter-alone
    makefile: |
      all:
      	@echo '[$(lastword a)]'
    expect:
      stdout: |
        [a]

  - name: no-words
    basis: observed
    makefile: |
      all:
      	@echo '[$(lastword $(none) )]'
    expect:
      stdout: |
        []
