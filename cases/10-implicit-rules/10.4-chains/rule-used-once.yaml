section: 10.4
rule: One implicit rule is used at most once in a chain.
cases:
  - name: twice-is-refused
    cites: [10.4/31, 10.4/32, 10.5.3/12, 10.5.1/8, 9.6/10, 9.2/8]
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
    cites: [10.4/4, 10.4/31, 10.8/16, 10.5.3/12, 9.2/8, 10.5.1/8]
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
    cites: [10.4/31, 10.8/24, 10.8/29, 10.5.3/12, 9.6/10, 9.2/8]
    rule: Two rules that make each other's source do not apply when neither file exists.
    erratum: chain-starts-at-its-target
    note: In the manual a chain must start at a file that exists or ought to exist. GNU make lets it start at the missing target itself, drops the cycle and runs both recipes.
    since: 3.82
    makefile: |
      %.one: %.two ; @echo $@
      %.two: %.one ; @echo $@
      unused:
    steps:
      - args: [n.one]
        expect:
          stderr: |
            make: *** No rule to make target 'n.one'.  Stop.
          status: 2
          stderr_has: [n.one]
        gnu:
          stdout: |
            n.two
            n.one
          stderr: |
            make: Circular n.two <- n.one dependency dropped.
          status: 0
      - makefile: |
          %.one: %.two ; @echo $@
        files: {m.two: ""}
        args: [m.one]
        expect:
          stdout: |
            m.one
