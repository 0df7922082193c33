section: 7.2
rule: A comparison in none of the listed forms is an error.
cases:
  - name: missing-punctuation
    basis: observed
    makefile: |
      ifeq (a,a)
      endif
      all:
      	@echo 'ok'
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          ifeq (a)
          endif
          all:
          	@echo 'ok'
        expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
      - makefile: |
          ifeq (a,a
          endif
          all:
          	@echo 'ok'
        expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
  - name: missing-quotes
    basis: observed
    makefile: |
      ifeq "a" "a"
      endif
      all:
      	@echo 'ok'
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          ifeq "a" a
          endif
          all:
          	@echo 'ok'
        expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
  - name: no-blank-after-the-directive
    basis: quirk
    note: GNU make refuses `ifeq(` without a blank, and a make that accepts it breaks no makefile.
    makefile: |
      ifeq (a,a)
      endif
      all:
      	@echo 'ok'
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          ifeq(a,a)
          endif
          all:
          	@echo 'ok'
        expect:
          stderr: |
            Makefile:1: *** missing separator (ifeq/ifneq must be followed by whitespace).  Stop.
          status: 2
