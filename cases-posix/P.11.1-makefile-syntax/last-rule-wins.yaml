section: P.11.1
rule: Of two definitions of a rule, the later one holds.
cases:
  - name: inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo first
      .in.out:
      	@echo second
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        second
      stderr: |
        {{lines}}
  - name: single-suffix-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .in:
      	@echo first
      .in:
      	@echo second
    files:
      x.in: ""
    args: [x]
    expect:
      stdout: |
        second
      stderr: |
        {{lines}}
  - name: built-in-rule
    makefile: |
      .POSIX:
      .c.o:
      	@echo own $<
    files:
      x.c: ""
    args: [x.o]
    expect:
      stdout: |
        own x.c
