section: 8.10
rule: Text given to `eval` is read on its own, so a construct cannot begin inside it and end outside.
basis: observed
cases:
  - name: conditional
    makefile: |
      $(eval ifdef v)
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
