section: 4.6
rule: No implicit rule is looked for to make a phony target.
cases:
  - name: pattern-rule
    cites: [4.6/23, 10.5.3/12, 10.5.1/8, 4.3/2]
    makefile: |
      .PHONY: a.out
      all: a.out b.out
      a.out:
      %.out: %.in ; @echo $@
    files:
      a.in: ""
      b.in: ""
    expect:
      stdout: |
        b.out

  - name: built-in-rule
    cites: [4.6/23, 4.3/2]
    makefile: |
      .PHONY: tool
      tool: dep
      dep: ; @echo dep
    files:
      tool.sh: ""
    expect:
      stdout: |
        dep
      absent: [tool]

  - name: static-pattern-rule-still-applies
    cites: [4.12.2/7, 4.9/3, 10.5.3/37]
    makefile: |
      .PHONY: run-a
      run-a: run-%: ; @echo $*
    files:
      run-a: ""
    expect:
      stdout: |
        a
