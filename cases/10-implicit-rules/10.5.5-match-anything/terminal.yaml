section: 10.5.5
rule: A double-colon pattern rule does not apply when its prerequisite would have to come from another implicit rule.
cases:
  - name: existing-prerequisite
    cites: [10.5.5/11, 10.5.5/12, 10.5.3/12, 10.5.3/18, 9.2/8, 10.5.1/8]
    makefile: |
      %:: %.raw ; @echo $@ from $<
      %.raw: %.seed ; @echo $@
      unused:
    files: {n.raw: ""}
    args: [n]
    expect:
      stdout: |
        n from n.raw
  - name: no-chain-beyond
    cites: [10.5.5/12, 10.5.5/13, 10.5.2/6, 10.8/20, 10.5.3/12, 10.5.3/18, 9.6/10, 9.2/8, 10.5.1/8, 10.5.5/11]
    makefile: |
      %:: %.raw ; @echo $@ from $<
      %.raw: %.seed ; @echo $@
      unused:
    files: {doc.seed: ""}
    steps:
      - args: [doc]
        expect:
          stderr: |
            make: *** No rule to make target 'doc'.  Stop.
          status: 2
          stderr_has: [doc]
      - args: [doc.raw]
        expect:
          stdout: |
            doc.raw
  - name: single-colon-chains
    cites: [10.5.5/17, 10.8/23, 10.8/24, 10.5.3/12, 10.5.3/18, 9.2/8]
    makefile: |
      %: %.raw ; @echo $@ from $<
      %.raw: %.seed ; @echo $@
      unused:
    files: {doc.seed: ""}
    args: [doc]
    expect:
      stdout: |
        doc.raw
        doc from doc.raw
        {{lines}}
  - name: existing-prerequisite-is-not-remade
    cites: [10.5.5/14, 10.1/18, 10.5.3/12, 10.5.3/18, 9.2/8, 10.5.1/8, 10.5.5/11]
    makefile: |
      %:: %.raw ; @echo $@ from $<
      %.raw: %.seed ; @echo $@
      unused:
    files: {n.raw: {age: 50}, n.seed: {age: 10}}
    args: [n]
    expect:
      stdout: |
        n from n.raw
  - name: applies-to-known-types
    cites: [10.5.5/1, 10.5.5/12, 10.8/10, 10.5.3/12, 10.5.3/18, 9.2/8, 10.5.1/8, 10.5.5/11]
    makefile: |
      %:: %.raw ; @echo $@ from $<
      %.raw: %.seed ; @echo $@
      unused:
    files: {n.c.raw: ""}
    args: [n.c]
    expect:
      stdout: |
        n.c from n.c.raw
  - name: ends-a-chain
    cites: [10.5.5/1, 10.5.5/12, 10.8/10, 10.5.3/12, 9.2/8, 10.5.1/8, 10.5.5/11, 10.8/23, 10.8/24]
    makefile: |
      %.up: %.low ; @echo $@
      %:: %.raw ; @echo $@
      unused:
    files: {n.low.raw: ""}
    args: [n.up]
    expect:
      stdout: |
        n.low
        n.up
        {{lines}}
  - name: specific-pattern-can-be-terminal
    cites: [10.5.2/6, 10.8/17, 10.8/20, 9.2/9, B/19, 10.5.3/12, 9.2/8]
    makefile: |
      %.up:: %.low ; @echo $@
      %.low: %.seed ; @echo $@
      unused:
    files: {m.low: "", n.seed: ""}
    steps:
      - args: [m.up, n.up]
        expect:
          stdout: |
            m.up
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - args: [m.up]
        expect:
          stdout: |
            m.up
