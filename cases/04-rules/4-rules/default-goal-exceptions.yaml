section: 4
rule: Pattern rules, and names that start with a period and hold no slash, are never the default goal.
cases:
  - name: period
    cites: [4/5, 9.2/10, 4/4]
    makefile: |
      ..hidden: ; @echo hidden
      shown.txt: ; @echo shown
    steps:
      - expect:
          stdout: |
            shown
      - args: [..hidden]
        expect:
          stdout: |
            hidden

  - name: period-with-a-slash
    cites: [4/4, 4/5, 10.5.3/12]
    makefile: |
      .cache/deep/.x: ; @echo $@
      shown: ; @echo shown
    expect:
      stdout: |
        .cache/deep/.x

  - name: second-target-of-the-same-rule
    cites: [4/4, 4/5, 10.5.3/12, 9.2/3, 4.10/4]
    makefile: |
      .hidden shown: ; @echo $@
      other: ; @echo other
    expect:
      stdout: |
        shown

  - name: pattern-rule
    cites: [4/4, 4/5]
    makefile: |
      %.t: ; @echo pattern
      shown: ; @echo shown
    expect:
      stdout: |
        shown

  - name: prerequisite-of-a-special-target
    cites: [4/4, 4/5]
    makefile: |
      .PHONY: second
      first: ; @echo first
      second: ; @echo second
    expect:
      stdout: |
        first
