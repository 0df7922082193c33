section: 10.5.5
rule: A single-colon match-anything rule is not used for a name that a more specific pattern matches, nor inside a chain.
cases:
  - name: specific-rule-need-not-apply
    cites: [10.5.5/18, 10.5.5/20, 10.5.5/21, 10.5.5/22, 10.5.3/12, 9.6/10, 9.2/8, 9.2/9, 10.5.1/8]
    makefile: |
      %: %.raw ; @echo $@
      %.up: %.gone ; @echo no
      unused:
    files: {n.any.raw: "", n.up.raw: ""}
    steps:
      - args: [n.any, n.up]
        expect:
          stdout: |
            n.any
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - args: [n.any]
        expect:
          stdout: |
            n.any
  - name: prerequisite-of-implicit-rule
    cites: [10.5.5/18, 10.4/38, 10.8/10, 10.5.3/12, 9.6/10, 9.2/8, 10.5.1/8]
    makefile: |
      %: %.raw ; @echo $@
      %.up: %.low ; @echo $@
      unused:
    files: {n.low.raw: ""}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - args: [n.low]
        expect:
          stdout: |
            n.low
  - name: prerequisite-of-explicit-rule
    cites: [10.5.5/1, 10.5.5/18, 10.5.5/19, 10.1/20, 10.5.3/12, 10.5.1/8]
    makefile: |
      all: n.low
      %: %.raw ; @echo $@
    files: {n.low.raw: ""}
    expect:
      stdout: |
        n.low
