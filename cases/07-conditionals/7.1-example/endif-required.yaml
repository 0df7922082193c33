section: 7.1
rule: Every conditional must be closed by `endif`.
basis: observed
cases:
  - name: true-branch
    note: The manual forbids this makefile but does not say that make reports an error.
    makefile: |
      all:
      	@echo 'ok'
      ifeq (a,a)
      endif
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          all:
          	@echo 'ok'
          ifeq (a,a)
        expect:
          stderr: |
            Makefile:4: *** missing 'endif'.  Stop.
          status: 2
  - name: inner-one-in-skipped-text
    makefile: |
      all:
      	@echo 'ok'
      ifeq (a,b)
      ifeq (a,a)
      endif
      endif
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          all:
          	@echo 'ok'
          ifeq (a,b)
          ifeq (a,a)
          endif
        expect:
          stderr: |
            Makefile:6: *** missing 'endif'.  Stop.
          status: 2
