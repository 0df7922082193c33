section: 8.2
rule: >-
  `patsubst` parts the words of its result by single spaces and drops whitespace at the ends.
cases:
  - name: folded
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%.o,  a.c 	 b   c.c  )]'
    expect:
      stdout: |
        [a.o b c.o]

  - name: folded-when-nothing-matches
    makefile: |
      all:
      	@echo '[$(patsubst %.c,%.o,  a   b  )]'
    expect:
      stdout: |
        [a b]

  - name: pattern-without-percent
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
    basis: observed
    makefile: |
      all:
      	@echo '[$(patsubst %, -I  %,a b)]'
    expect:
      stdout: |
        [ -I  a  -I  b]

  - name: blank-ending-the-pattern-prevents-a-match
    makefile: |
      all:
      	@echo '[$(patsubst %.c ,%.o,a.c b.c)]'
    expect:
      stdout: |
        [a.c b.c]
