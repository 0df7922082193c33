section: 7.2
rule: A comparison in none of the listed forms is an error.
basis: observed
cases:
  - name: missing-punctuation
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
