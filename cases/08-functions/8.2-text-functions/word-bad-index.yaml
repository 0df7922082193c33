section: 8.2
rule: A position that is not a positive integer is a fatal error in `word`.
cases:
  - name: zero
    basis: observed
    makefile: |
      all:
      	@echo '[$(word 0,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** first argument to 'word' function must be greater than 0.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(word 1,a b)]'
        expect:
          stdout: |
            [a]

  - name: negative
    basis: quirk
    note: The manual calls such a position illegitimate without saying what follows, and no working makefile has one.
    makefile: |
      all:
      	@echo '[$(word -1,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** first argument to 'word' function must be greater than 0.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(word 1,a b)]'
        expect:
          stdout: |
            [a]

  - name: trailing-letters
    basis: quirk
    note: The manual does not say what a number with letters after it means, and no working makefile has one.
    makefile: |
      all:
      	@echo '[$(word 1st,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid first argument to 'word' function: '1st'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(word 1,a b)]'
        expect:
          stdout: |
            [a]

  - name: empty
    basis: observed
    makefile: |
      all:
      	@echo '[$(word ,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid first argument to 'word' function: empty value.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(word 1,a b)]'
        expect:
          stdout: |
            [a]

  - name: two-numbers
    basis: quirk
    note: The manual does not say what two numbers as a position mean, and no working makefile has them.
    makefile: |
      all:
      	@echo '[$(word 1 2,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid first argument to 'word' function: '1 2'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(word 2,a b)]'
        expect:
          stdout: |
            [b]

  - name: out-of-range
    basis: quirk
    note: The limit is that of an integer in GNU make, and a make with larger integers gives nothing.
    since: 4.4
    makefile: |
      all:
      	@echo '[$(word 99999999999999999999,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid first argument to 'word' function: '99999999999999999999' out of range.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(word 99,a b)]'
        expect:
          stdout: |
            []
