section: 8.2
rule: A start below 1, a negative end or a position that is no integer is a fatal error in `wordlist`.
basis: observed
cases:
  - name: start-zero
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
