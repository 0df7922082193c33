section: P.11.6
rule: An inference rule whose command is only a semicolon is found, and does nothing.
cases:
  - name: satisfies-the-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      all: x.out
      	@echo done
      .in.out: ;
    files:
      x.in: ""
    expect:
      stdout: |
        done
      absent: [x.out]
  - name: hides-a-later-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .out .one .two
      all: x.out
      	@echo done
      .one.out:;
      .two.out:
      	@echo two
    files:
      x.one: ""
      x.two: ""
    expect:
      stdout: |
        done
  - name: replaces-a-built-in-rule
    makefile: |
      .POSIX:
      all: tool
      	@echo done
      .sh: ;
    files:
      tool.sh: ""
    expect:
      stdout: |
        done
      absent: [tool]
