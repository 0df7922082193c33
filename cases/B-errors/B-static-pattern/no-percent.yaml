section: B
rule: A static pattern rule whose target pattern has no `%` is a fatal error.
cases:
  - name: plain-word
    cites: [B/34, B/35, 10.5.3/37, 9/7]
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
    cites: [B/35, 4.12.1/15, 10.5.3/37, 9/7]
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
    cites: [B/35, B/36, 9/7]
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
