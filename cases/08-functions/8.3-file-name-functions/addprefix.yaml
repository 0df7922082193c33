section: 8.3
rule: >-
  `addprefix` puts its first argument, as one unit, before every name.
cases:
  - name: each-name
    cites: [8.3/29, 8.3/30, 8.3/31]
    makefile: |
      all:
      	@echo '[$(addprefix d/,  a 	/b )]'
    expect:
      stdout: |
        [d/a d//b]

  - name: prefix-with-blanks
    cites: [8.3/29, 8.3/30, 8.1/7]
    makefile: |
      all:
      	@echo '[$(addprefix -I  ,a b)]'
    expect:
      stdout: |
        [-I  a -I  b]

  - name: empty-arguments
    cites: [8.3/29, 8.3/30]
    makefile: |
      all:
      	@echo '[$(addprefix d/, )]'
      	@echo '[$(addprefix ,a   b)]'
    expect:
      stdout: |
        []
        [a b]

  - name: percent-is-plain
    cites: [8.3/29, 8.3/30]
    makefile: |
      all:
      	@echo '[$(addprefix %/,a b)]'
    expect:
      stdout: |
        [%/a %/b]
