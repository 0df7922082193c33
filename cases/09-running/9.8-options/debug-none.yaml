section: 9.8
rule: The debug level `n` cancels the levels before it and not those after it.
cases:
  - name: same-option
    cites: [9.8/15, 9.8/31]
    since: 4.0
    makefile: |
      out: ; @echo built
    args: ["--debug=b,v,n"]
    expect:
      stdout: |
        built
      exact: [stderr]
  - name: later-option
    cites: [9.8/31]
    since: 4.0
    makefile: |
      out: ; @echo built
    args: [--debug=a, --debug=none]
    expect:
      stdout: |
        built
      exact: [stderr]
  - name: later-level-holds
    basis: quirk
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: ; @echo built
    args: ["--debug=n,b"]
    expect:
      stdout: |
        {{lines}}
        {{any}}Must remake target 'out'.
        built
        {{lines}}
  - name: after-short-option
    cites: [9.8/31]
    since: 4.0
    makefile: |
      out: ; @echo built
    args: [-d, --debug=n]
    expect:
      stdout: |
        built
      exact: [stderr]
