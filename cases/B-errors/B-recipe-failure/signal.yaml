section: B
rule: A command killed by a signal is reported with the target and the signal.
cases:
  - name: killed
    cites: [B/7, 5.4/11, 9/7]
    makefile: |
      widget:
      	@kill -KILL $$$$
      	@echo ran
    steps:
      - expect:
          stderr: |
            make: *** [Makefile:2: widget] Killed{{any}}
          stderr_has: [widget]
          status: 2
      - makefile: |
          widget:
          	@kill -0 $$$$
          	@echo ran
        expect:
          stdout: |
            ran

  - name: ignored
    cites: [B/7, B/8, 5.5/7, 5.5/14]
    makefile: |
      widget:
      	-@kill -TERM $$$$
      	@echo after
    expect:
      stdout: |
        after
      stderr: |
        make: [Makefile:2: widget] Terminated{{any}} (ignored)
      stderr_has: [widget]
