section: 8.2
rule: A pattern with no `%` matches only a whole word that equals it.
cases:
  - name: whole-words
    makefile: |
      all:
      	@echo '[$(patsubst cat,dog,cat cats bobcat cat)]'
    expect:
      stdout: |
        [dog cats bobcat dog]

  - name: percent-in-the-replacement-stays
    basis: observed
    makefile: |
      all:
      	@echo '[$(patsubst cat,<%>,cat)]'
    expect:
      stdout: |
        [<%>]

  - name: shell-wildcards-are-plain
    makefile: |
      all:
      	@echo '[$(patsubst *.c,hit,a.c *.c)]'
    expect:
      stdout: |
        [a.c hit]
