section: P.11.6
rule: The order of the suffix list decides between inference rules.
cases:
  - name: first-suffix-wins
    makefile: |
      .POSIX:
      .SUFFIXES: .out .two .one
      .one.out:
      	@echo $<
      .two.out:
      	@echo $<
    files:
      x.one: ""
      x.two: ""
    args: [x.out]
    expect:
      stdout: |
        x.two
  - name: age-does-not-decide
    makefile: |
      .POSIX:
      .SUFFIXES: .out .one .two
      .one.out:
      	@echo $<
      .two.out:
      	@echo $<
    files:
      x.one: {age: 20}
      x.two: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        x.one
  - name: missing-source-is-passed-over
    makefile: |
      .POSIX:
      .SUFFIXES: .out .one .two
      .one.out:
      	@echo $<
      .two.out:
      	@echo $<
    files:
      x.two: ""
    args: [x.out]
    expect:
      stdout: |
        x.two
  - name: clearing-allows-a-new-order
    makefile: |
      .POSIX:
      .SUFFIXES: .out .one .two
      .SUFFIXES:
      .SUFFIXES: .out .two .one
      .one.out:
      	@echo $<
      .two.out:
      	@echo $<
    files:
      x.one: ""
      x.two: ""
    args: [x.out]
    expect:
      stdout: |
        x.two
  - name: appending-keeps-the-order
    makefile: |
      .POSIX:
      .SUFFIXES: .out .one .two
      .SUFFIXES: .two .one
      .one.out:
      	@echo $<
      .two.out:
      	@echo $<
    files:
      x.one: ""
      x.two: ""
    args: [x.out]
    expect:
      stdout: |
        x.one
