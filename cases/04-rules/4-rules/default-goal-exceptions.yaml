section: 4
rule: Pattern rules, and names that start with a period and hold no slash, are never the default goal.
cases:
  - name: period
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
    makefile: |
      .cache/deep/.x: ; @echo $@
      shown: ; @echo shown
    expect:
      stdout: |
        .cache/deep/.x

  - name: second-target-of-the-same-rule
    makefile: |
      .hidden shown: ; @echo $@
      other: ; @echo other
    expect:
      stdout: |
        shown

  - name: pattern-rule
    makefile: |
      %.t: ; @echo pattern
      shown: ; @echo shown
    expect:
      stdout: |
        shown

  - name: prerequisite-of-a-special-target
    makefile: |
      .PHONY: second
      first: ; @echo first
      second: ; @echo second
    expect:
      stdout: |
        first
