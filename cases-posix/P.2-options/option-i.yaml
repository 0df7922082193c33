section: P.2
rule: With `-i` the exit status of every command is ignored.
cases:
  - name: next-command-runs
    makefile: |
      .POSIX:
      all:
      	@false
      	@echo after
    args: [-i]
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
  - name: dependent-target-is-made
    makefile: |
      .POSIX:
      all: bad
      	@echo all
      bad:
      	@false
    args: [-i]
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}
  - name: next-operand-is-made
    makefile: |
      .POSIX:
      bad:
      	@false
      good:
      	@echo good
    args: [-i, bad, good]
    expect:
      stdout: |
        good
      stderr: |
        {{lines}}
  - name: holds-in-inference-rules
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@false
      	@echo after
    files:
      x.in: ""
    args: [-i, x.out]
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
