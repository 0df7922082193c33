section: B
rule: Setting or removing a variable with an empty name is a fatal error.
basis: observed
cases:
  - name: assignment
    makefile: |
      = 1
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** empty variable name.  Stop.
          status: 2
      - makefile: |
          v = 1
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: computed
    makefile: |
      $(none) := 1
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** empty variable name.  Stop.
          status: 2
      - makefile: |
          v := 1
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: define
    since: 3.82
    makefile: |
      define $(none)
      endef
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** empty variable name.  Stop.
          status: 2
      - makefile: |
          define v
          endef
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: undefine
    since: 3.82
    makefile: |
      undefine $(none)
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** empty variable name.  Stop.
          status: 2
      - makefile: |
          undefine v
          all: ; @echo ran
        expect:
          stdout: |
            ran
