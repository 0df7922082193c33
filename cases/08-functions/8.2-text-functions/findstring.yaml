section: 8.2
rule: >-
  `findstring` gives the text sought if it occurs anywhere in the second argument, and otherwise
  nothing.
cases:
  - name: inside-a-word-and-only-once
    makefile: |
      all:
      	@echo '[$(findstring an,banana)]'
    expect:
      stdout: |
        [an]

  - name: absent
    makefile: |
      all:
      	@echo '[$(findstring An,banana)]'
      	@echo '[$(findstring bananas,banana)]'
    expect:
      stdout: |
        []
        []

  - name: blanks-count
    makefile: |
      all:
      	@echo '[$(findstring a b,xa by)]'
      	@echo '[$(findstring a ,b a)]'
      	@echo '[$(findstring $(none) ,a b)]'
    expect:
      stdout: |
        [a b]
        []
        [ ]

  - name: percent-is-plain
    makefile: |
      all:
      	@echo '[$(findstring %.c,a.c)]'
      	@echo '[$(findstring %,5%)]'
    expect:
      stdout: |
        []
        [%]

  - name: empty-arguments
    makefile: |
      all:
      	@echo '[$(findstring ,abc)]'
      	@echo '[$(findstring a,)]'
    expect:
      stdout: |
        []
        []
