section: P.2
rule: With `-e` the environment wins over the makefile's macro definitions, even where a variable is empty.
cases:
  - name: environment-wins
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo '[$(V)]'
    env: {V: environment}
    args: [-e]
    expect:
      stdout: |
        [environment]
  - name: empty-variable-wins
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo '[$(V)]'
    env: {V: ""}
    args: [-e]
    expect:
      stdout: |
        []
  - name: other-macros-are-unaffected
    makefile: |
      .POSIX:
      V = makefile
      W = makefile
      all:
      	@echo $(V) $(W)
    env: {V: environment}
    args: [-e]
    expect:
      stdout: |
        environment makefile
  - name: command-line-still-wins
    makefile: |
      .POSIX:
      V = makefile
      all:
      	@echo $(V)
    env: {V: environment}
    args: [-e, V=operand]
    expect:
      stdout: |
        operand
  - name: holds-in-target-lines
    makefile: |
      .POSIX:
      V = a
      all: $(V)
      a b:
      	@echo $@
    env: {V: b}
    args: [-e]
    expect:
      stdout: |
        b
