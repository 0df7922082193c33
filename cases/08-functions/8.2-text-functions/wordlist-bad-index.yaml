section: 8.2
rule: A start below 1, a negative end or a position that is no integer is a fatal error in `wordlist`.
cases:
  - name: start-zero
    basis: observed
    makefile: |
      all:
      	@echo '[$(wordlist 0,1,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid first argument to 'wordlist' function: '0'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(wordlist 1,1,a b)]'
        expect:
          stdout: |
            [a]

  - name: negative-end
    basis: quirk
    note: The manual calls such a position illegitimate without saying what follows, and no working makefile has one.
    makefile: |
      all:
      	@echo '[$(wordlist 1,-1,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid second argument to 'wordlist' function: '-1'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(wordlist 1,1,a b)]'
        expect:
          stdout: |
            [a]

  - name: start-is-a-word
    basis: quirk
    note: The manual does not say what a position that is no number means, and no working makefile has one.
    makefile: |
      all:
      	@echo '[$(wordlist one,2,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid first argument to 'wordlist' function: 'one'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(wordlist 1,2,a b)]'
        expect:
          stdout: |
            [a b]

  - name: empty-end
    basis: quirk
    note: The manual does not say what an empty position means, and no working makefile has one.
    makefile: |
      all:
      	@echo '[$(wordlist 1,,a b)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** invalid second argument to 'wordlist' function: empty value.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(wordlist 1,2,a b)]'
        expect:
          stdout: |
            [a b]
