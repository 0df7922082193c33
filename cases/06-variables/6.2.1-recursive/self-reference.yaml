section: 6.2.1
rule: Expanding a recursive variable that leads back to itself is reported as an error.
cases:
  - name: direct
    cites: [6.2.1/9, 6.2.1/10, B/29, 9/7, 6.5/12]
    makefile: |
      looped = $(looped) more
      all:
      	@echo '[$(looped)]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** Recursive variable 'looped' references itself (eventually).  Stop.
          stderr_has: [looped]
          status: 2
      - makefile: |
          looped = $(other) more
          all:
          	@echo '[$(looped)]'
        expect:
          stdout: |
            [ more]
  - name: through-another-variable
    cites: [6.2.1/3, 6.2.1/10, B/29, 9.2/8, 9/7]
    makefile: |
      ping = $(pong)
      pong = $(ping)
      good:
      	@echo 'unused loops are harmless'
      bad:
      	@echo '$(ping)'
    steps:
      - expect:
          stdout: |
            unused loops are harmless
      - args: [bad]
        expect:
          stderr: |
            Makefile:1: *** Recursive variable 'ping' references itself (eventually).  Stop.
          status: 2
  - name: earlier-value-does-not-help
    cites: [6.2.1/9, 6.2.1/10, 6.2.2/12, 9/7, B/29]
    makefile: |
      looped := start
      looped = $(looped) more
      all:
      	@echo '[$(looped)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** Recursive variable 'looped' references itself (eventually).  Stop.
          stderr_has: [looped]
          status: 2
      - makefile: |
          looped := start
          looped := $(looped) more
          all:
          	@echo '[$(looped)]'
        expect:
          stdout: |
            [start more]
  - name: through-a-substitution-reference
    cites: [6.2.1/9, 6.2.1/10, B/29, 6.3.1/2, 6.2.2/4, 9/7, 6.5/12]
    makefile: |
      looped = $(looped:.c=.o)
      all:
      	@echo '[$(looped)]'
    steps:
      - expect:
          stderr: |
            Makefile:1: *** Recursive variable 'looped' references itself (eventually).  Stop.
          stderr_has: [looped]
          status: 2
      - makefile: |
          looped := $(looped:.c=.o)
          all:
          	@echo '[$(looped)]'
        expect:
          stdout: |
            []
  - name: repeated-use-is-no-loop
    cites: [6.2.1/3]
    makefile: |
      leaf = x
      l = $(leaf)$(leaf)
      r = $(leaf)
      top = $(l)$(r)$(l)
      all:
      	@echo '[$(top)]'
    expect:
      stdout: |
        [xxxxx]
  - name: branch-not-taken-is-no-loop
    cites: [6.2.1/3, 8.4/11, 6.5/12, 8.4/7, 8.4/9]
    makefile: |
      v = $(if $(never),$(v),safe)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [safe]
