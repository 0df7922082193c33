section: P.11.3
rule: A command that fails ends make, with a message on standard error.
cases:
  - name: later-commands-are-dropped
    makefile: |
      .POSIX:
      all:
      	@echo before
      	@test $(STATUS) = 0
      	@echo after
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            before
            after
      - args: [STATUS=3]
        expect:
          stdout: |
            before
          stderr: |
            make: *** [Makefile:4: all] Error 1
          status: 2
  - name: other-operands-are-dropped
    makefile: |
      .POSIX:
      a b:
      	@echo ran; test $(STATUS) = 0
    steps:
      - args: [STATUS=0, a, b]
        expect:
          stdout: |
            ran
            ran
      - args: [STATUS=1, a, b]
        expect:
          stdout: |
            ran
          stderr: |
            make: *** [Makefile:3: a] Error 1
          status: 2
  - name: message-is-on-standard-error
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk >/dev/null 2>errors || echo failed
      	@test -s errors && echo reported
    files:
      sub.mk: |
        .POSIX:
        all:
        	@false
    expect:
      stdout: |
        failed
        reported
    writes: [errors]
  - name: killed-command
    makefile: |
      .POSIX:
      all:
      	@$(ACTION)
      	@echo after
    steps:
      - args: ["ACTION=:"]
        expect:
          stdout: |
            after
      - args: ["ACTION=kill -s KILL $$$$"]
        expect:
          stderr: |
            make: *** [Makefile:3: all] Killed{{any}}
          status: 2
