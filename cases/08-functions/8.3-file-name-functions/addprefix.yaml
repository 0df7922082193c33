section: 8.3
rule: >-
  `addprefix` puts its first argument, as one unit, before every name.
cases:
  - name: each-name
    makefile: |
      all:
      	@echo '[$(addprefix d/,  a 	/b )]'
    expect:
      stdout: |
        [d/a d//b]

  - name: prefix-with-blanks
    makefile: |
      all:
      	@echo '[$(addprefix -I  ,a b)]'
    expect:
      stdout: |
        [-I  a -I  b]

  - name: empty-arguments
    makefile: |
      all:
      	@echo '[$(addprefix d/, )]'
      	@echo '[$(addprefix ,a   b)]'
    expect:
      stdout: |
        []
        [a b]

  - name: percent-is-plain
    makefile: |
      all:
      	@echo '[$(addprefix %/,a b)]'
    expect:
      stdout: |
        [%/a %/b]
