section: 9.8
rule: Job debugging reports the child processes.
basis: quirk
cases:
  - name: children
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    makefile: |
      out: ; @echo built >out
    args: [--debug=j]
    expect:
      stdout: |
        {{lines}}
        Putting child {{any}} (out) PID {{any}} on the chain.
        {{lines}}
        Reaping winning child {{any}}
        {{lines}}
      files:
        out: |
          built
