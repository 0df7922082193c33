section: 5.6
rule: After SIGQUIT make cleans up and exits with an error, without a core dump.
basis: quirk
cases:
  - name: target-is-deleted
    note: GNU make exits with a status after SIGQUIT, where dying by the signal would do as well. The file is created by `tee`, because bash ignores SIGQUIT.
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
