section: 9.3
rule: Under `-q`, a double-colon target is deleted when a `+` line has run and the next line would.
basis: quirk
cases:
  - name: unchanged-target-is-deleted
    note: GNU make has forgotten the time of a double-colon target by then, and so takes it for changed.
    makefile: |
      log:: input
      	+@echo forced
      	@echo skipped
    files: {log: {age: 20}, input: {age: 10}}
    args: [-q]
    expect:
      stdout: |
        forced
      stderr: |
        make: *** Deleting file 'log'
      status: 1
      absent: [log]
