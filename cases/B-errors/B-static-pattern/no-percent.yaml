section: B
rule: A static pattern rule whose target pattern has no `%` is a fatal error.
cases:
  - name: plain-word
    makefile: |
      a.x: a.x: ; @echo $*
    steps:
      - expect:
          stderr: |
            Makefile:1: *** target pattern contains no '%'.  Stop.
          status: 2
      - makefile: |
          a.x: %.x: ; @echo $*
        expect:
          stdout: |
            a

  - name: quoted-percent
    makefile: |
      a.x: \%.x: ; @echo $*
    steps:
      - expect:
          stderr: |
            Makefile:1: *** target pattern contains no '%'.  Stop.
          status: 2
      - makefile: |
          a.x: %.x: ; @echo $*
        expect:
          stdout: |
            a

  - name: colon-from-a-variable
    makefile: |
      source = c:file
      all: $(source) ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** target pattern contains no '%'.  Stop.
          status: 2
      - makefile: "source = \nall: $(source) ; @echo ran\n"
        expect:
          stdout: |
            ran
