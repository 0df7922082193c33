section: 8.2
rule: >-
  `patsubst` parts the words of its result by single spaces and drops whitespace at the ends.
cases:
  - name: folded
    cites: [8.2/16, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%.o,  a.c 	 b   c.c  )]'
    expect:
      stdout: |
        [a.o b c.o]

  - name: folded-when-nothing-matches
    cites: [8.2/8, 8.2/16]
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%.o,  a   b  )]'
    expect:
      stdout: |
        [a b]

  - name: pattern-without-percent
    cites: [8.2/16, 8.2/5, 8.2/8]
    erratum: patsubst-literal-whitespace
    note: >-
      The manual has patsubst fold whitespace whatever the pattern. When the pattern has no wildcard, GNU
      make keeps the text's whitespace as it is.
    makefile: |
      all:
      	@echo '[$(patsubst a,x,  a   b  )]'
    expect:
      stdout: |
        [x b]
    gnu:
      stdout: |
        [  x   b  ]

  - name: blanks-in-the-replacement-stay
    basis: quirk
    note: GNU make does not fold the blanks of the replacement, and no makefile counts them.
    makefile: |
      all:
      	@echo '[$(patsubst %, -I  %,a b)]'
    expect:
      stdout: |
        [ -I  a  -I  b]

  - name: blank-ending-the-pattern-prevents-a-match
    basis: quirk
    note: GNU make matches no word if a blank ends the pattern, which is only ever a makefile's mistake.
    makefile: |
      all:
      	@echo '[$(patsubst %.c ,%.o,a.c b.c)]'
    expect:
      stdout: |
        [a.c b.c]
