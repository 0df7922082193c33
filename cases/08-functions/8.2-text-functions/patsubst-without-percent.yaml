section: 8.2
rule: A pattern with no `%` matches only a whole word that equals it.
cases:
  - name: whole-words
    cites: [8.2/5, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst cat,dog,cat cats bobcat cat)]'
    expect:
      stdout: |
        [dog cats bobcat dog]

  - name: percent-in-the-replacement-stays
    basis: quirk
    note: The manual does not say what a `%` in the replacement means when the pattern has none, and no makefile needs it.
    makefile: |
      all:
      	@echo '[$(patsubst cat,<%>,cat)]'
    expect:
      stdout: |
        [<%>]

  - name: shell-wildcards-are-plain
    cites: [8.2/5, 8.2/6, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst *.c,hit,a.c *.c)]'
    expect:
      stdout: |
        [a.c hit]
