section: 8.3
rule: >-
  `addsuffix` puts its first argument, as one unit, after every name.
cases:
  - name: each-name
    makefile: |
      all:
      	@echo '[$(addsuffix .x,  a 	b )]'
    expect:
      stdout: |
        [a.x b.x]

  - name: suffix-with-blanks
    makefile: |
      all:
      	@echo '[$(addsuffix .x y ,a b)]'
    expect:
      stdout: |
        [a.x y  b.x y ]

  - name: empty-arguments
    makefile: |
      all:
      	@echo '[$(addsuffix .x, )]'
      	@echo '[$(addsuffix ,a   b)]'
    expect:
      stdout: |
        []
        [a b]

  - name: percent-is-plain
    makefile: |
      all:
      	@printf '%s\n' '[$(addsuffix %\%,a)]'
    expect:
      stdout: |
        [a%\%]
