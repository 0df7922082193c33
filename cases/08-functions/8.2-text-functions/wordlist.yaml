section: 8.2
rule: >-
  `wordlist` gives the words from one position to another, both included.
cases:
  - name: middle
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
    makefile: |
      all:
      	@echo '[$(wordlist 2,9,a b c)]'
    expect:
      stdout: |
        [b c]

  - name: start-beyond-the-text
    makefile: |
      all:
      	@echo '[$(wordlist 4,9,a b c)]'
    expect:
      stdout: |
        []

  - name: start-after-the-end
    makefile: |
      all:
      	@echo '[$(wordlist 3,2,a b c)]'
    expect:
      stdout: |
        []

  - name: end-zero
    makefile: |
      all:
      	@echo '[$(wordlist 1,0,a b c)]'
    expect:
      stdout: |
        []

  - name: blanks-around-the-numbers
    makefile: |
      all:
      	@echo '[$(wordlist 1, 2,   a b c)]'
    expect:
      stdout: |
        [a b]

  - name: inner-whitespace-stays
    basis: observed
    makefile: |
      all:
      	@echo '[$(wordlist 1,3,a   b	c d)]'
    expect:
      stdout: |
        [a   b	c]
