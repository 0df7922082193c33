section: 9.2
rule: A goal need not appear in the makefile when an implicit rule can make it.
cases:
  - name: pattern-rule
    cites: [9.2/11, 10.5/5, 10.5.1/3, 10.5.3/5, 10.5.3/12, 10.5.3/18]
    makefile: |
      %.up: %.low ; @echo $< to $@
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.low to n.up
  - name: no-makefile
    cites: [9.2/11, 3.2/8, 10.2/64, 9.8/85]
    files:
      tool.sh: |
        echo hi
    args: [-s, tool]
    expect:
      files:
        tool: |
          echo hi
  - name: existing-file-without-rule
    basis: observed
    makefile: |
      all: ; @echo all
    files: {plain: ""}
    args: [plain, all]
    expect:
      stdout: |
        make: Nothing to be done for 'plain'.
        all
