section: P.2
rule: "`-r` empties the suffix list and leaves out the built-in rules."
cases:
  - name: built-in-rule-is-gone
    makefile: |
      .POSIX:
      all: tool
      	@echo done
    files:
      tool.sh: {age: 10}
    steps:
      - args: [-s, -r]
        expect:
          stderr: |
            make: *** No rule to make target 'tool', needed by 'all'.  Stop.
          status: 2
          absent: [tool]
      - files:
          tool: ""
        args: [-s, -r]
        expect:
          stdout: |
            done
  - name: suffix-list-is-empty
    makefile: |
      .POSIX:
      .c.o:
      	@echo inferred
      other:
      	@echo other
    files:
      x.c: ""
    steps:
      - args: [-r, other]
        expect:
          stdout: |
            other
      - args: [-r, x.o]
        expect:
          stderr: |
            make: *** No rule to make target 'x.o'.  Stop.
          status: 2
  - name: own-suffixes-and-rules-work
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< $@
    files:
      x.in: ""
    args: [-r, x.out]
    expect:
      stdout: |
        x.in x.out
  - name: naming-the-suffix-brings-no-rule-back
    makefile: |
      .POSIX:
      .SUFFIXES: .sh
      other:
      	@echo other
    files:
      tool.sh: ""
    steps:
      - args: [-r, other]
        expect:
          stdout: |
            other
      - args: [-r, tool]
        expect:
          stderr: |
            make: *** No rule to make target 'tool'.  Stop.
          status: 2
          absent: [tool]
