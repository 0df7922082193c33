section: P.11.6
rule: A target without a suffix or a rule is made by the rule `.from` from the file of its name plus that suffix.
cases:
  - name: missing-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .in:
      	@echo $< to $@
    files:
      x.in: ""
    args: [x]
    expect:
      stdout: |
        x.in to x
  - name: only-when-out-of-date
    makefile: |
      .POSIX:
      all: x y
      .SUFFIXES: .in
      .in:
      	@echo $< to $@
    files:
      x: {age: 10}
      x.in: {age: 20}
      y: {age: 20}
      y.in: {age: 10}
    expect:
      stdout: |
        y.in to y
  - name: target-rule-comes-first
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .in:
      	@echo $< to $@
      x:
      	@echo own commands
    files:
      x.in: ""
    args: [x]
    expect:
      stdout: |
        own commands
  - name: suffix-order-decides
    makefile: |
      .POSIX:
      .SUFFIXES: .two .one
      .one:
      	@echo $<
      .two:
      	@echo $<
    files:
      x.one: ""
      x.two: ""
    args: [x]
    expect:
      stdout: |
        x.two
  - name: source-must-exist
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .in:
      	@echo $< to $@
    files:
      x.in: ""
    steps:
      - args: [x]
        expect:
          stdout: |
            x.in to x
      - args: [y]
        expect:
          stderr: |
            make: *** No rule to make target 'y'.  Stop.
          status: 2
