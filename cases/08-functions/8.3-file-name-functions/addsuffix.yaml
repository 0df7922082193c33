section: 8.3
rule: >-
  `addsuffix` puts its first argument, as one unit, after every name.
cases:
  - name: each-name
    cites: [8.3/26, 8.3/27, 8.3/28]
    makefile: |
      all:
      	@echo '[$(addsuffix .x,  a 	b )]'
    expect:
      stdout: |
        [a.x b.x]

  - name: suffix-with-blanks
    cites: [8.3/26, 8.3/27]
    makefile: |
      all:
      	@echo '[$(addsuffix .x y ,a b)]'
    expect:
      stdout: |
        [a.x y  b.x y ]

  - name: empty-arguments
    cites: [8.3/26, 8.3/27]
    makefile: |
      all:
      	@echo '[$(addsuffix .x, )]'
      	@echo '[$(addsuffix ,a   b)]'
    expect:
      stdout: |
        []
        [a b]

  - name: percent-is-plain
    cites: [8.3/26, 8.3/27]
    makefile: |
      all:
      	@printf '%s\n' '[$(addsuffix %\%,a)]'
    expect:
      stdout: |
        [a%\%]
