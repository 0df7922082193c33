section: 9
rule: A run that succeeds exits with status 0, whether or not there was work to do.
cases:
  - name: after-work
    cites: [9/6]
    makefile: |
      out: ; @echo built
    expect:
      stdout: |
        built
      exact: [status]
  - name: nothing-to-do
    cites: [9/6, 4.2/15]
    makefile: |
      out: ; @echo built
    steps:
      - expect:
          stdout: |
            built
      - files: {out: ""}
        expect:
          stdout: |
            make: 'out' is up to date.
          exact: [status]
