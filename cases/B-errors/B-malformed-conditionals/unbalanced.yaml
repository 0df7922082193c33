section: B
rule: A conditional that is not closed, and an `else` or `endif` with none open, are fatal errors.
basis: observed
cases:
  - name: missing-endif
    makefile: |
      all: ; @echo ran
      ifdef v
    steps:
      - expect:
          stderr: |
            Makefile:3: *** missing 'endif'.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          ifdef v
          endif
        expect:
          stdout: |
            ran

  - name: stray-endif
    makefile: |
      all: ; @echo ran
      endif
    steps:
      - expect:
          stderr: |
            Makefile:2: *** extraneous 'endif'.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          ifdef v
          endif
        expect:
          stdout: |
            ran

  - name: stray-else
    makefile: |
      all: ; @echo ran
      else
    steps:
      - expect:
          stderr: |
            Makefile:2: *** extraneous 'else'.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          ifdef v
          else
          endif
        expect:
          stdout: |
            ran

  - name: second-else
    makefile: |
      all: ; @echo ran
      ifdef v
      else
      else
      endif
    steps:
      - expect:
          stderr: |
            Makefile:4: *** only one 'else' per conditional.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          ifdef v
          else ifdef w
          else
          endif
        expect:
          stdout: |
            ran
