section: 7.1
rule: Every conditional must be closed by `endif`.
cites: [7.1/12, 7.1/13]
cases:
  - name: true-branch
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
    basis: observed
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
