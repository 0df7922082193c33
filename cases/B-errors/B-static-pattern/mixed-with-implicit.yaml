section: B
rule: A static pattern rule whose targets are themselves patterns is a fatal error.
cites: [B/34, B/35, 10.5.3/37, 4.12.1/6, 4.7/1, 9/7]
cases:
  - name: percent-in-all-three-parts
    makefile: |
      all: a.x
      %.x: %.x: %.y ; @echo $*
      a.y:
    steps:
      - expect:
          stderr: |
            Makefile:2: *** mixed implicit and static pattern rules.  Stop.
          status: 2
      - makefile: |
          all: a.x
          a.x: %.x: %.y ; @echo $*
          a.y:
        expect:
          stdout: |
            a
