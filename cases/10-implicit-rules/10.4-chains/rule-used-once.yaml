section: 10.4
rule: One implicit rule is used at most once in a chain.
cases:
  - name: twice-is-refused
    makefile: |
      %.gz: % ; @echo $@
      unused:
    files: {n: ""}
    steps:
      - args: [n.gz]
        expect:
          stdout: |
            n.gz
      - args: [n.gz.gz]
        expect:
          stderr: |
            make: *** No rule to make target 'n.gz.gz'.  Stop.
          status: 2
          stderr_has: [n.gz.gz]
  - name: mention-splits-the-chain
    makefile: |
      %.gz: % ; @echo $@
      n.gz:
    files: {n: ""}
    args: [n.gz.gz]
    expect:
      stdout: |
        n.gz
        n.gz.gz
  - name: inverse-rules-form-a-dropped-cycle
    since: 3.82
    basis: observed
    makefile: |
      %.one: %.two ; @echo $@
      %.two: %.one ; @echo $@
      unused:
    args: [n.one]
    expect:
      stdout: |
        n.two
        n.one
      stderr: |
        make: Circular n.two <- n.one dependency dropped.
      stderr_has: [n.one, n.two]
