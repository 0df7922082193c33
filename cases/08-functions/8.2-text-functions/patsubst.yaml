section: 8.2
rule: >-
  `patsubst` rewrites each word that matches the pattern, putting the stem in place of the
  replacement's `%`.
cases:
  - name: others-are-kept
    cites: [8.2/5, 8.2/7, 8.2/8, 8.2/17]
    makefile: |
      all:
      	@echo '[$(patsubst %.in,%.out,a.in b.txt c.in)]'
    expect:
      stdout: |
        [a.out b.txt c.out]

  - name: prefix-and-suffix
    cites: [8.2/5, 8.2/6, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst src/%.c,obj/%.o,src/a.c lib/b.c src/x/c.c)]'
    expect:
      stdout: |
        [obj/a.o lib/b.c obj/x/c.o]

  - name: anchored-at-both-ends
    cites: [8.2/5, 8.2/6, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst a%z,<%>,abz xabz abzx)]'
    expect:
      stdout: |
        [<b> xabz abzx]

  - name: empty-stem
    cites: [8.2/6, 8.2/7]
    makefile: |
      all:
      	@echo '[$(patsubst a%z,<%>,az)]'
    expect:
      stdout: |
        [<>]

  - name: prefix-and-suffix-cannot-overlap
    cites: [8.2/5, 8.2/6, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst ab%ba,<%>,aba abba)]'
    expect:
      stdout: |
        [aba <>]

  - name: replacement-without-percent
    cites: [8.2/5, 8.2/8, 8.2/6]
    makefile: |
      all:
      	@echo '[$(patsubst %.c,src,a.c b.h)]'
    expect:
      stdout: |
        [src b.h]

  - name: directory-is-not-set-aside
    cites: [8.2/5, 8.2/6, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@echo '[$(patsubst lib%,<%>,d/liba liba)]'
    expect:
      stdout: |
        [d/liba <a>]

  - name: no-words
    cites: [8.2/5, 8.2/16]
    makefile: |
      all:
      	@echo '[$(patsubst %,<%>,  )]'
    expect:
      stdout: |
        []
