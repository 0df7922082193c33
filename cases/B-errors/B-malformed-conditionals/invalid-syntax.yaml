section: B
rule: A condition that cannot be parsed is a fatal error.
cases:
  - name: no-comma
    basis: observed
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
    basis: observed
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
    basis: observed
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
    basis: observed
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
    basis: quirk
    note: The manual gives this line no meaning, and no working makefile depends on its being refused.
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
    basis: quirk
    note: The manual gives this line no meaning, and no working makefile depends on its being refused.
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
