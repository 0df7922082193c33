section: 8.4
rule: An operand of `intcmp` that is not a decimal integer is a fatal error.
since: 4.4
cases:
  - name: hexadecimal
    basis: quirk
    note: The manual does not say what follows if an operand is not a decimal integer, and no working makefile has one in hexadecimal.
    makefile: |
      all:
      	@echo '[$(intcmp 0x1,2,lt)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** non-numeric first argument to 'intcmp' function: '0x1'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(intcmp 1,2,lt)]'
        expect:
          stdout: |
            [lt]

  - name: fraction
    basis: quirk
    note: The manual does not say what follows if an operand is not an integer, and no working makefile has a fraction there.
    makefile: |
      all:
      	@echo '[$(intcmp 1,2.5,lt)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** non-numeric second argument to 'intcmp' function: '2.5'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(intcmp 1,2,lt)]'
        expect:
          stdout: |
            [lt]

  - name: empty
    basis: observed
    makefile: |
      all:
      	@echo '[$(intcmp ,2,lt)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** non-numeric first argument to 'intcmp' function: empty value.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(intcmp 1,2,lt)]'
        expect:
          stdout: |
            [lt]

  - name: sign-alone
    basis: quirk
    note: The manual does not say what a sign without digits means, and no working makefile has one.
    makefile: |
      all:
      	@echo '[$(intcmp -,2,lt)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** non-numeric first argument to 'intcmp' function: '-'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(intcmp -1,2,lt)]'
        expect:
          stdout: |
            [lt]
