section: P.11.3
rule: Commands get every variable of make's environment.
cases:
  - name: plain-variable
    makefile: |
      .POSIX:
      all:
      	@echo "[$$COLOUR]"
    env: {COLOUR: "deep  red"}
    expect:
      stdout: |
        [deep  red]
  - name: empty-variable
    makefile: |
      .POSIX:
      all:
      	@echo "[$${COLOUR-unset}]"
    env: {COLOUR: ""}
    expect:
      stdout: |
        []
  - name: value-is-not-expanded
    makefile: |
      .POSIX:
      V = macro
      all:
      	@echo "$$TEXT"
    env: {TEXT: "a$(V)b"}
    expect:
      stdout: |
        a$(V)b
