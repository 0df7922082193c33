section: 8.2
rule: >-
  `subst` replaces every occurrence of one text by another, without regard to words.
cases:
  - name: every-occurrence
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
    makefile: |
      all:
      	@echo '[$(subst a,o,  a 	 a )]'
    expect:
      stdout: |
        [  o 	 o ]

  - name: across-words
    makefile: |
      all:
      	@echo '[$(subst a b,-,a b a  b)]'
    expect:
      stdout: |
        [- a  b]

  - name: percent-and-backslash-are-plain
    makefile: |
      all:
      	@echo '[$(subst %.c,%.o,a.c %.c)]'
      	@printf '%s\n' '[$(subst \%,-,a\%b%)]'
    expect:
      stdout: |
        [a.c %.o]
        [a-b%]

  - name: case-matters
    makefile: |
      all:
      	@echo '[$(subst a,o,Aa)]'
    expect:
      stdout: |
        [Ao]

  - name: newline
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
