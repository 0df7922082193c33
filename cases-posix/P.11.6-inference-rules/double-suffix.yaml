section: P.11.6
rule: A target with a known suffix and no commands is made by the rule `.from.to` whose source exists, if it is out of date.
cases:
  - name: missing-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.in to x.out
  - name: older-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
    files:
      x.in: {age: 10}
      x.out: {age: 20}
    args: [x.out]
    expect:
      stdout: |
        x.in to x.out
  - name: newer-target
    makefile: |
      .POSIX:
      all: x.out
      	@echo done
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    expect:
      stdout: |
        done
  - name: source-must-exist
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
    files:
      x.in: ""
    steps:
      - args: [x.out]
        expect:
          stdout: |
            x.in to x.out
      - args: [y.out]
        expect:
          stderr: |
            make: *** No rule to make target 'y.out'.  Stop.
          status: 2
  - name: target-rule-comes-first
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
      x.out:
      	@echo own commands
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        own commands
  - name: rule-without-commands-still-infers
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
      x.out: header
    files:
      x.in: {age: 30}
      x.out: {age: 20}
      header: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        x.in to x.out
  - name: only-the-last-suffix-counts
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
    files:
      a.b.in: ""
    args: [a.b.out]
    expect:
      stdout: |
        a.b.in to a.b.out
  - name: serves-many-targets
    makefile: |
      .POSIX:
      all: x.out y.out
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
    files:
      x.in: ""
      y.in: ""
    expect:
      stdout: |
        x.in to x.out
        y.in to y.out
  - name: suffix-must-be-known
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo known
      .in.other:
      	@echo unknown
    files:
      x.in: ""
    steps:
      - args: [x.out]
        expect:
          stdout: |
            known
      - args: [x.other]
        expect:
          stderr: |
            make: *** No rule to make target 'x.other'.  Stop.
          status: 2
