section: 8.10
rule: Text given to `eval` is read on its own, so a construct cannot begin inside it and end outside.
cites: [8.10/2, B/11, 6.8/4, 8.10/4, 9/7]
cases:
  - name: conditional
    basis: observed
    makefile: |
      $(eval ifdef v)
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing 'endif'.  Stop.
          status: 2
      - makefile: |
          $(eval v = 1)
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: outer-conditional-is-out-of-reach
    basis: quirk
    note: The manual does not say whether `eval` can close a conditional outside it, and no working makefile tries.
    makefile: |
      ifndef v
      $(eval endif)
      endif
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** extraneous 'endif'.  Stop.
          status: 2
      - makefile: |
          ifndef v
          $(eval v = 1)
          endif
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: recipe
    basis: quirk
    note: GNU make ends a rule with the `eval` that holds it, and a make that lets the recipe follow breaks no makefile.
    makefile: |
      $(eval all:)
      	@echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** recipe commences before first target.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo ran
        expect:
          stdout: |
            ran

  - name: error-is-reported-at-the-call
    rule: A line under `eval` that is no makefile syntax is an error.
    makefile: |
      define text
      a = 1
      nonsense
      endef
      all: ; @echo ran
      $(eval $(text))
    steps:
      - expect:
          stderr: |
            Makefile:6: *** missing separator.  Stop.
          status: 2
      - makefile: |
          define text
          a = 1
          b = 2
          endef
          all: ; @echo ran
          $(eval $(text))
        expect:
          stdout: |
            ran
