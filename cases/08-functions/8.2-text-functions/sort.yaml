section: 8.2
rule: >-
  `sort` puts words in lexical order, once each, with single spaces between.
cases:
  - name: duplicates
    cites: [8.2/39, 8.2/41, 8.2/42]
    makefile: |
      all:
      	@echo '[$(sort pear fig pear apple fig)]'
    expect:
      stdout: |
        [apple fig pear]

  - name: digits-are-text
    cites: [8.2/39]
    makefile: |
      all:
      	@echo '[$(sort 10 9 1 02)]'
    expect:
      stdout: |
        [02 1 10 9]

  - name: prefix-comes-first
    cites: [8.2/39]
    makefile: |
      all:
      	@echo '[$(sort abc ab a abd)]'
    expect:
      stdout: |
        [a ab abc abd]

  - name: whitespace
    cites: [8.2/39, 8.2/40, 6.5/12]
    makefile: |
      all:
      	@echo '[$(sort $(none)  b	a   c )]'
      	@echo '[$(sort $(none) )]'
    expect:
      stdout: |
        [a b c]
        []

  - name: byte-order
    basis: observed
    makefile: |
      all:
      	@echo '[$(sort b _ B a A - 1)]'
    expect:
      stdout: |
        [- 1 A B _ a b]

  - name: high-byte-after-a-common-prefix
    basis: quirk
    note: The place of a byte above 127 in the order is GNU make's own choice, and no build depends on it.
    makefile: |
      all:
      	@echo '[$(sort a{{xE9}} az)]'
    expect:
      stdout: |
        [az a{{xE9}}]
