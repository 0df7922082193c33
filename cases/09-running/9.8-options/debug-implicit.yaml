section: 9.8
rule: Implicit debugging describes each rule search and includes the basic messages.
basis: quirk
cases:
  - name: search
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      %.up: %.low ; @echo built
    files: {n.low: ""}
    args: [-r, --debug=i, n.up]
    expect:
      stdout: |
        {{lines}}
        {{any}}Looking for an implicit rule for 'n.up'.
        {{any}}Trying pattern rule {{any}}with stem 'n'.
        {{any}}Trying implicit prerequisite 'n.low'.
        {{lines}}
        built
        {{lines}}
  - name: failed-search-and-basic
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      %.up: %.low ; @echo built
    files: {n.low: ""}
    args: [-r, --debug=implicit, n.up]
    expect:
      stdout: |
        {{lines}}
        {{any}}No implicit rule found for 'n.low'.
        {{lines}}
        {{any}}Must remake target 'n.up'.
        built
        {{lines}}
