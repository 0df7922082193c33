section: P.11.5
rule: The command line outranks `MAKEFLAGS`, then the environment, then the built-in macros; within a source the last definition wins.
cases:
  - name: command-line-over-makeflags
    makefile: |
      .POSIX:
      all:
      	@echo '[$(V)]'
    env: {MAKEFLAGS: V=flags}
    args: [V=operand]
    expect:
      stdout: |
        [operand]
  - name: command-line-over-environment
    makefile: |
      .POSIX:
      all:
      	@echo '[$(V)]'
    env: {V: environment}
    args: [V=operand]
    expect:
      stdout: |
        [operand]
  - name: makeflags-over-environment
    makefile: |
      .POSIX:
      all:
      	@echo '[$(V)]'
    env: {MAKEFLAGS: V=flags, V: environment}
    expect:
      stdout: |
        [flags]
  - name: environment-over-built-in
    makefile: |
      .POSIX:
      all:
      	@echo $(AR)
    env: {AR: environment}
    expect:
      stdout: |
        environment
  - name: command-line-over-built-in
    makefile: |
      .POSIX:
      all:
      	@echo $(AR)
    args: [AR=operand]
    expect:
      stdout: |
        operand
  - name: last-on-the-command-line
    makefile: |
      .POSIX:
      all:
      	@echo '[$(V)]'
    args: [V=first, V=last]
    expect:
      stdout: |
        [last]
  - name: last-in-makeflags
    makefile: |
      .POSIX:
      all:
      	@echo '[$(V)]'
    env: {MAKEFLAGS: "V=first V=last"}
    expect:
      stdout: |
        [last]
