section: 8.2
rule: >-
  `wordlist` gives the words from one position to another, both included.
cases:
  - name: middle
    cites: [8.2/47]
    makefile: |
      all:
      	@echo '[$(wordlist 2,4,a b c d e)]'
      	@echo '[$(wordlist 2,2,a b c)]'
    expect:
      stdout: |
        [b c d]
        [b]

  - name: end-beyond-the-text
    basis: observed
    makefile: |
      all:
      	@echo '[$(wordlist 2,9,a b c  )]'
    expect:
      stdout: |
        [b c]

  - name: end-beyond-the-last-word
    cites: [8.2/50]
    makefile: |
      all:
      	@echo '[$(wordlist 2,9,a b c)]'
    expect:
      stdout: |
        [b c]

  - name: start-beyond-the-text
    cites: [8.2/49]
    makefile: |
      all:
      	@echo '[$(wordlist 4,9,a b c)]'
    expect:
      stdout: |
        []

  - name: start-after-the-end
    cites: [8.2/51]
    makefile: |
      all:
      	@echo '[$(wordlist 3,2,a b c)]'
    expect:
      stdout: |
        []

  - name: end-zero
    cites: [8.2/48, 8.2/51]
    makefile: |
      all:
      	@echo '[$(wordlist 1,0,a b c)]'
    expect:
      stdout: |
        []

  - name: blanks-around-the-numbers
    cites: [8.2/47, 8.2/52]
    makefile: |
      all:
      	@echo '[$(wordlist 1, 2,   a b c)]'
    expect:
      stdout: |
        [a b]

  - name: inner-whitespace-stays
    basis: quirk
    note: GNU make copies the blanks between the words, and no makefile counts them.
    makefile: |
      all:
      	@echo '[$(wordlist 1,3,a   b	c d)]'
    expect:
      stdout: |
        [a   b	c]

  - name: end-beyond-32-bits
    cites: [8.2/50]
    since: 4.4
    makefile: |
      all:
      	@echo '[$(wordlist 1,4294967297,a b)]'
    expect:
      stdout: |
        [a b]
