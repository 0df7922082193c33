section: 9
rule: A run that succeeds exits with status 0, whether or not there was work to do.
cases:
  - name: after-work
    makefile: |
      out: ; @echo built
    expect:
      stdout: |
        built
      exact: [status]
  - name: nothing-to-do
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
