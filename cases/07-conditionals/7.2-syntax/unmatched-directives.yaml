section: 7.2
rule: An `else` or `endif` needs an open conditional, which has at most one plain `else`.
cases:
  - name: stray-else-or-endif
    basis: observed
    makefile: |
      all:
      	@echo 'ok'
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          all:
          	@echo 'ok'
          else
        expect:
          stderr: |
            Makefile:3: *** extraneous 'else'.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo 'ok'
          endif
        expect:
          stderr: |
            Makefile:3: *** extraneous 'endif'.  Stop.
          status: 2
  - name: second-else
    basis: observed
    makefile: |
      ifdef v
      else
      endif
      all:
      	@echo 'ok'
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          ifdef v
          else
          else
          endif
          all:
          	@echo 'ok'
        expect:
          stderr: |
            Makefile:3: *** only one 'else' per conditional.  Stop.
          status: 2
