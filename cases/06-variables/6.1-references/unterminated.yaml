section: 6.1
rule: A reference without its matching closer is an error when it is expanded.
cases:
  - name: missing-closer
    cites: [B/31, 6.1/1, 6.2.2/4, 9/7, 6.5/12]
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
    cites: [B/31, 6.1/1, 6.2.2/4, 9/7, 6.5/12]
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
    cites: [B/31, 6.2.1/3, 5.1.2/2, 9.2/8, 9/7]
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
