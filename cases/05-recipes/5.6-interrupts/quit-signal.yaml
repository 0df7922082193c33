section: 5.6
rule: After SIGQUIT make cleans up and exits with an error, without a core dump.
basis: observed
cases:
  - name: target-is-deleted
    note: bash ignores SIGQUIT, so it is `tee` that creates the file and then waits on the FIFO.
    makefile: |
      out:
      	@echo half >$@; exec tee ready hold
    files: {hold: {fifo: true}}
    signal: {name: SIGQUIT, when: ready}
    expect:
      stderr: |
        make: *** Deleting file 'out'
        make: *** [Makefile:2: out] Quit{{any}}
      status: 1
      files: {ready: ""}
      absent: [out]
