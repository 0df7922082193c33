section: 9.8
rule: The debug level `n` cancels the levels before it and not those after it.
cases:
  - name: same-option
    since: 4.0
    makefile: |
      out: ; @echo built
    args: ["--debug=b,v,n"]
    expect:
      stdout: |
        built
      exact: [stderr]
  - name: later-option
    since: 4.0
    makefile: |
      out: ; @echo built
    args: [--debug=a, --debug=none]
    expect:
      stdout: |
        built
      exact: [stderr]
  - name: later-level-holds
    since: 4.0
    basis: observed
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
    since: 4.0
    makefile: |
      out: ; @echo built
    args: [-d, --debug=n]
    expect:
      stdout: |
        built
      exact: [stderr]
