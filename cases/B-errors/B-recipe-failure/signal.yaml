section: B
rule: A command killed by a signal is reported with the target and the signal.
cases:
  - name: killed
    makefile: |
      widget:
      	@kill -KILL $$$$
      	@echo never
    expect:
      stderr: |
        make: *** [Makefile:2: widget] Killed
      stderr_has: [widget]
      status: 2

  - name: ignored
    makefile: |
      widget:
      	-@kill -TERM $$$$
      	@echo after
    expect:
      stdout: |
        after
      stderr: |
        make: [Makefile:2: widget] Terminated (ignored)
      stderr_has: [widget]
