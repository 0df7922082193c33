section: 8.14
rule: A command of `shell` that fails does not stop make, and its output is still the result.
cites: [8.14/3, 8.14/10, 8.14/5]
cases:
  - name: output-is-kept
    makefile: |
      all:
      	@echo '[$(shell echo partial; exit 3)]'
    expect:
      stdout: |
        [partial]

  - name: command-not-found
    basis: observed
    makefile: |
      all:
      	@echo '[$(shell no-such-command)]'
    expect:
      stdout: |
        []
      stderr: |
        make: no-such-command: No such file or directory
      stderr_has: [no-such-command]

  - name: status-127
    since: 4.4
    makefile: |
      all:
      	@echo '[$(shell echo partial; exit 127)]'
    expect:
      stdout: |
        [partial]
