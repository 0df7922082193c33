section: 10.1
rule: Among rules with the same target pattern, the one whose source exists or can be made applies, whatever the explicit prerequisites are.
cases:
  - name: each-target-its-own
    makefile: |
      %.up: %.a ; @echo $<
      %.up: %.b ; @echo $<
      unused:
    files: {m.b: "", n.a: ""}
    args: [m.up, n.up]
    expect:
      stdout: |
        m.b
        n.a
  - name: explicit-prerequisite-does-not-choose
    makefile: |
      n.up: n.b
      %.up: %.a ; @echo $<
      %.up: %.b ; @echo $<
    files: {n.a: "", n.b: ""}
    expect:
      stdout: |
        n.a
  - name: no-source
    makefile: |
      %.up: %.a ; @echo $<
      %.up: %.b ; @echo $<
      unused:
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - files: {n.b: ""}
        args: [n.up]
        expect:
          stdout: |
            n.b
