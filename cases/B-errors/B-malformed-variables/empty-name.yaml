section: B
rule: Setting or removing a variable with an empty name is a fatal error.
cases:
  - name: assignment
    basis: quirk
    note: The manual gives an empty name no meaning, and no working makefile depends on its being refused.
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
    basis: observed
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
    basis: quirk
    note: The manual gives an empty name no meaning, and no working makefile depends on its being refused.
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
    basis: quirk
    note: The manual gives an empty name no meaning, and no working makefile depends on its being refused.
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
