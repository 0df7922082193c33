section: 10.1
rule: Among rules with the same target pattern, the one whose source exists or can be made applies, whatever the explicit prerequisites are.
cases:
  - name: each-target-its-own
    cites: [10.1/9, 10.1/10, 10.1/12, 10.5.3/19, 10.5.1/8, 9.2/8, 9.2/9]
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
    cites: [10.1/22, 10.1/24, 10.5.4/18, 10.5.3/18, 10.5.1/8, 10.5.3/19]
    makefile: |
      n.up: n.b
      %.up: %.a ; @echo $<
      %.up: %.b ; @echo $<
    files: {n.a: "", n.b: ""}
    expect:
      stdout: |
        n.a
  - name: no-source
    cites: [10.1/3, 10.1/12, 10.8/29, 10.5.3/18, 9.6/10, 9.2/8, 10.5.1/8]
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
