section: P.11.6
rule: Inference rules are searched when no target rule has commands, and the prerequisites of such rules do not affect the choice.
cases:
  - name: named-source-does-not-win
    makefile: |
      .POSIX:
      .SUFFIXES: .out .one .two
      x.out: x.two
      .one.out:
      	@echo $<
      .two.out:
      	@echo $<
    files:
      x.one: ""
      x.two: ""
    expect:
      stdout: |
        x.one

  - name: named-source-does-not-win-for-a-single-suffix
    makefile: |
      .POSIX:
      .SUFFIXES: .one .two
      x: x.two
      .one:
      	@echo $<
      .two:
      	@echo $<
    files:
      x.one: ""
      x.two: ""
    expect:
      stdout: |
        x.one

  - name: several-rules-without-commands
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out:
      x.out: header
      .in.out:
      	@echo $<
    files:
      x.in: ""
      header: ""
    expect:
      stdout: |
        x.in
