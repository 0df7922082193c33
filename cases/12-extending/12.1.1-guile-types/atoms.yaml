section: 12.1.1
rule: Symbols, numbers, printable characters and strings become their own text.
since: 4.0
requires: [guile]
cases:
  - name: symbol
    cites: [12.1.1/9, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile (quote Some-name))]'
    expect:
      stdout: |
        [Some-name]

  - name: numbers
    cites: [12.1.1/9, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile (- 5)) $(guile (/ 1 3)) $(guile 2.5) $(guile (expt 2 70))]'
    expect:
      stdout: |
        [-5 1/3 2.5 1180591620717411303424]

  - name: character
    cites: [12.1.1/10, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile (integer->char 65))]'
    expect:
      stdout: |
        [A]

  - name: string
    cites: [12.1.1/11, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile " a  b ")]'
    expect:
      stdout: |
        [ a  b ]
