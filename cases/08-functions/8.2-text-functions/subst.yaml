section: 8.2
rule: >-
  `subst` replaces every occurrence of one text by another, without regard to words.
cases:
  - name: every-occurrence
    cites: [8.2/2, 8.2/3, 8.2/4]
    makefile: |
      all:
      	@echo '[$(subst an,AN,banana and mango)]'
    expect:
      stdout: |
        [bANANa ANd mANgo]

  - name: no-overlap-and-no-rescan
    basis: observed
    makefile: |
      all:
      	@echo '[$(subst aa,b,aaaaa)]'
      	@echo '[$(subst a,aa,aba)]'
      	@echo '[$(subst ab,,aabb)]'
    expect:
      stdout: |
        [bba]
        [aabaa]
        [ab]

  - name: result-is-not-rescanned
    cites: [8.2/2]
    makefile: |
      all:
      	@echo '[$(subst aa,b,aaaa)]'
      	@echo '[$(subst a,aa,aba)]'
      	@echo '[$(subst ab,,aabb)]'
    expect:
      stdout: |
        [bb]
        [aabaa]
        [ab]

  - name: keeps-whitespace
    cites: [8.2/2, 8.8/26]
    makefile: |
      all:
      	@echo '[$(subst a,o,  a 	 a )]'
    expect:
      stdout: |
        [  o 	 o ]

  - name: across-words
    cites: [8.2/2]
    makefile: |
      all:
      	@echo '[$(subst a b,-,a b a  b)]'
    expect:
      stdout: |
        [- a  b]

  - name: percent-and-backslash-are-plain
    cites: [8.2/2]
    makefile: |
      all:
      	@echo '[$(subst %.c,%.o,a.c %.c)]'
      	@printf '%s\n' '[$(subst \%,-,a\%b%)]'
    expect:
      stdout: |
        [a.c %.o]
        [a-b%]

  - name: case-matters
    cites: [8.2/2]
    makefile: |
      all:
      	@echo '[$(subst a,o,Aa)]'
    expect:
      stdout: |
        [Ao]

  - name: newline
    cites: [8.2/2, 6.8/4, 6.8/8, 6.8/9]
    makefile: |
      define nl


      endef
      define text
      one
      two
      endef
      all:
      	@echo '[$(subst $(nl),+,$(text))]'
    expect:
      stdout: |
        [one+two]
