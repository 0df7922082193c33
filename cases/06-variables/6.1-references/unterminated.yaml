section: 6.1
rule: A reference without its matching closer is an error when it is expanded.
basis: observed
cases:
  - name: missing-closer
    makefile: |
      v := $(pet)
      all:
      	@echo '[$(v)]'
    steps:
      - expect:
          stdout: |
            []
      - makefile: |
          v := $(pet
          all:
          	@echo '[$(v)]'
        expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2
  - name: wrong-closer
    makefile: |
      v := ${pet}
      all:
      	@echo '[$(v)]'
    steps:
      - expect:
          stdout: |
            []
      - makefile: |
          v := ${pet)
          all:
          	@echo '[$(v)]'
        expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2
  - name: harmless-until-used
    makefile: |
      broken = $(pet
      good:
      	@echo 'fine'
      bad:
      	@echo '$(broken)'
    steps:
      - expect:
          stdout: |
            fine
      - args: [bad]
        expect:
          stderr: |
            Makefile:1: *** unterminated variable reference.  Stop.
          status: 2
