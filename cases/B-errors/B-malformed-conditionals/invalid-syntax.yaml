section: B
rule: A condition that cannot be parsed is a fatal error.
basis: observed
cases:
  - name: no-comma
    makefile: |
      ifeq (a)
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
      - makefile: |
          ifeq (a,)
          endif
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: no-closing-parenthesis
    makefile: |
      ifeq (a,b
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
      - makefile: |
          ifeq (a,b)
          endif
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: bare-words
    makefile: |
      ifneq a b
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
      - makefile: |
          ifneq "a" "b"
          endif
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: unclosed-quote
    makefile: |
      ifeq "a" "b
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
      - makefile: |
          ifeq "a" "b"
          endif
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: no-arguments
    makefile: |
      ifeq
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
      - makefile: |
          ifeq (,)
          endif
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: two-names
    makefile: |
      ifdef a b
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** invalid syntax in conditional.  Stop.
          status: 2
      - makefile: |
          ifdef a
          endif
          all: ; @echo ran
        expect:
          stdout: |
            ran
