section: 8.4
rule: An operand of `intcmp` that is not a decimal integer is a fatal error.
since: 4.4
basis: observed
cases:
  - name: hexadecimal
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
