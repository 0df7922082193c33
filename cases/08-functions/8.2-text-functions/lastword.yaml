section: 8.2
rule: >-
  `lastword` gives the last word of its argument.
cases:
  - name: skips-whitespace
    cites: [8.2/60, 8.2/61, 8.2/62]
    makefile: |
      all:
      	@echo '[$(lastword one	two 	 )]'
    expect:
      stdout: |
        [two]

  - name: one-letter-alone
    cites: [8.2/61, 8.2/63]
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
