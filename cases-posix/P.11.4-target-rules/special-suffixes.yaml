section: P.11.4
rule: "`.SUFFIXES` appends its prerequisites to the known suffixes; with none, it clears them."
cases:
  - name: occurrences-add-up
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .SUFFIXES: .out
      .in.out:
      	@echo $@
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.out
  - name: built-in-suffixes-stay
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .in.o:
      	@echo $@
    files:
      x.in: ""
    args: [x.o]
    expect:
      stdout: |
        x.o
  - name: clearing-disables-built-in-rules
    makefile: |
      .POSIX:
      .SUFFIXES:
      other:
      	@echo other
    files:
      tool.sh: ""
    steps:
      - args: [other]
        expect:
          stdout: |
            other
      - args: [tool]
        expect:
          stderr: |
            make: *** No rule to make target 'tool'.  Stop.
          status: 2
          absent: [tool]
  - name: clearing-disables-own-rules
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $@
      .SUFFIXES:
      other:
      	@echo other
    files:
      x.in: ""
    steps:
      - args: [other]
        expect:
          stdout: |
            other
      - args: [x.out]
        expect:
          stderr: |
            make: *** No rule to make target 'x.out'.  Stop.
          status: 2
  - name: from-a-macro
    makefile: |
      .POSIX:
      LIST = .in .out
      .SUFFIXES: $(LIST)
      .in.out:
      	@echo $@
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.out
