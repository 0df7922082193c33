section: P.11.3
rule: The error of a command with the prefix `-` is ignored.
cases:
  - name: next-command-runs
    makefile: |
      .POSIX:
      all:
      	-false
      	@echo after
    expect:
      stdout: |
        {{any}}false
        after
      stderr: |
        {{lines}}
  - name: dependent-is-made
    makefile: |
      .POSIX:
      all: bad
      	@echo all
      bad:
      	-@false
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}
  - name: command-not-found
    makefile: |
      .POSIX:
      all:
      	-@./missing
      	@echo after
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
  - name: only-its-own-line
    makefile: |
      .POSIX:
      all:
      	-@echo first
      	@test $(STATUS) = 0
      	@echo last
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            first
            last
      - args: [STATUS=1]
        expect:
          stdout: |
            first
          stderr: |
            make: *** [Makefile:4: all] Error 1
          status: 2
