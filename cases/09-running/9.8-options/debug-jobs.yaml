section: 9.8
rule: Job debugging reports the child processes.
basis: observed
cases:
  - name: children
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
