section: P.3
rule: With no target operand, the first target that is neither special nor an inference rule is made.
cases:
  - name: first-rule
    makefile: |
      .POSIX:
      one:
      	@echo one
      two:
      	@echo two
    expect:
      stdout: |
        one
  - name: first-of-several-on-a-line
    makefile: |
      .POSIX:
      one two:
      	@echo $@
    expect:
      stdout: |
        one
  - name: special-targets-are-passed-over
    makefile: |
      .POSIX:
      .PRECIOUS: two
      .SILENT: two
      .IGNORE: two
      .DEFAULT:
      	@echo default
      one two:
      	@echo $@
    expect:
      stdout: |
        one
  - name: inference-rules-are-passed-over
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo double
      .in:
      	@echo single
      one:
      	@echo one
    expect:
      stdout: |
        one
  - name: first-rule-need-not-have-the-commands
    makefile: |
      .POSIX:
      two: part
      one two part:
      	@echo $@
    expect:
      stdout: |
        part
        two
  - name: leading-period-alone-makes-nothing-special
    note: POSIX passes over only special targets and inference rules. GNU make passes over every target that begins with a period and has no slash.
    erratum: posix-dot-target-not-default
    makefile: |
      .POSIX:
      .hidden:
      	@echo hidden
      visible:
      	@echo visible
    expect:
      stdout: |
        hidden
    gnu:
      stdout: |
        visible
