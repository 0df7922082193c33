section: P.11.5
rule: A makefile's definition replaces earlier ones, built-in ones and the environment's, but none from the command line or `MAKEFLAGS`.
cases:
  - name: over-an-earlier-one
    makefile: |
      .POSIX:
      V = first
      V = last
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [last]
  - name: over-built-in
    makefile: |
      .POSIX:
      AR = makefile
      all:
      	@echo $(AR)
    expect:
      stdout: |
        makefile
  - name: over-environment
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo '[$(V)]'
    env: {V: environment}
    expect:
      stdout: |
        [makefile]
  - name: under-command-line
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo '[$(V)]'
    args: [V=operand]
    expect:
      stdout: |
        [operand]
  - name: under-an-empty-operand
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo '[$(V)]'
    args: [V=]
    expect:
      stdout: |
        []
  - name: under-makeflags
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo '[$(V)]'
    env: {MAKEFLAGS: V=flags}
    expect:
      stdout: |
        [flags]
  - name: environment-holds-until-the-definition
    makefile: |
      .POSIX:
      all: $(V)
      V = b
      a b:
      	@echo $@
    env: {V: a}
    expect:
      stdout: |
        a
