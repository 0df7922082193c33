section: B
rule: A `define` with no matching `endef` is a fatal error.
cases:
  - name: end-of-file
    cites: [6.8/5, 6.8/13, 9/7]
    makefile: |
      all: ; @echo ran
      define v
      text
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing 'endef', unterminated 'define'.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          define v
          endef
        expect:
          stdout: |
            ran

  - name: endef-after-a-tab
    cites: [6.8/5, 6.8/13, 6.8/14, 9/7]
    makefile: |
      all: ; @echo ran
      define v
      	endef
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing 'endef', unterminated 'define'.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          define v
           endef
        expect:
          stdout: |
            ran

  - name: inner-define-takes-the-endef
    cites: [6.8/5, 6.8/13, 9/7]
    makefile: |
      all: ; @echo ran
      define outer
      define inner
      endef
    steps:
      - expect:
          stderr: |
            Makefile:2: *** missing 'endef', unterminated 'define'.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          define outer
          define inner
          endef
          endef
        expect:
          stdout: |
            ran
