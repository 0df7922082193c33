section: 8.2
rule: >-
  `word` gives the word at a position counted from 1, or nothing beyond the end.
cases:
  - name: first-and-last
    cites: [8.2/43, 8.2/44, 8.2/46]
    makefile: |
      all:
      	@echo '[$(word 1,  a 	b  c )]'
      	@echo '[$(word 3,  a 	b  c )]'
    expect:
      stdout: |
        [a]
        [c]

  - name: beyond-the-end
    cites: [8.2/45]
    makefile: |
      all:
      	@echo '[$(word 4,a b c)]'
      	@echo '[$(word 1,)]'
    expect:
      stdout: |
        []
        []

  - name: two-digits
    cites: [8.2/43]
    makefile: |
      all:
      	@echo '[$(word 11,a b c d e f g h i j k l)]'
    expect:
      stdout: |
        [k]

  - name: blanks-around-the-number
    basis: observed
    makefile: |
      all:
      	@echo '[$(word $(none) 2 ,a b c)]'
    expect:
      stdout: |
        [b]

  - name: leading-zero-is-decimal
    basis: observed
    makefile: |
      all:
      	@echo '[$(word 010,a b c d e f g h i j)]'
    expect:
      stdout: |
        [j]

  - name: plus-sign
    basis: quirk
    note: GNU make 4.4 began to accept a plus sign as a side effect of its number parser, and no makefile writes one.
    since: 4.4
    makefile: |
      all:
      	@echo '[$(word +2,a b c)]'
    expect:
      stdout: |
        [b]

  - name: beyond-32-bits
    cites: [8.2/45]
    since: 4.4
    makefile: |
      all:
      	@echo '[$(word 4294967297,a b c)]'
    expect:
      stdout: |
        []
