section: 8.2
rule: >-
  `findstring` gives the text sought if it occurs anywhere in the second argument, and otherwise
  nothing.
cases:
  - name: inside-a-word-and-only-once
    cites: [8.2/28, 8.2/29]
    makefile: |
      all:
      	@echo '[$(findstring an,banana)]'
    expect:
      stdout: |
        [an]

  - name: absent
    cites: [8.2/28, 8.2/29, 8.2/31]
    makefile: |
      all:
      	@echo '[$(findstring An,banana)]'
      	@echo '[$(findstring bananas,banana)]'
    expect:
      stdout: |
        []
        []

  - name: blanks-count
    cites: [8.2/28, 8.2/29, 6.5/12]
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
    cites: [8.2/28, 8.2/29]
    makefile: |
      all:
      	@echo '[$(findstring %.c,a.c)]'
      	@echo '[$(findstring %,5%)]'
    expect:
      stdout: |
        []
        [%]

  - name: empty-arguments
    cites: [8.2/28, 8.2/29]
    makefile: |
      all:
      	@echo '[$(findstring ,abc)]'
      	@echo '[$(findstring a,)]'
    expect:
      stdout: |
        []
        []
