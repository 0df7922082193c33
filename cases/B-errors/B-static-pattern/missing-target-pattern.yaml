section: B
rule: A static pattern rule with an empty target pattern is a fatal error.
cases:
  - name: blank
    cites: [B/34, B/35, 10.5.3/37, 9/7]
    makefile: |
      a.x: : ; @echo $*
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing target pattern.  Stop.
          status: 2
      - makefile: |
          a.x: %.x: ; @echo $*
        expect:
          stdout: |
            a

  - name: empty-variable
    cites: [B/34, B/35, 10.5.3/37, 9.5/1, 9/7]
    makefile: |
      a.x: $(pattern): ; @echo $*
    steps:
      - expect:
          stderr: |
            Makefile:1: *** missing target pattern.  Stop.
          status: 2
      - args: ["pattern=%.x"]
        expect:
          stdout: |
            a
