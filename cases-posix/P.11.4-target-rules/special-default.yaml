section: P.11.4
rule: The commands of `.DEFAULT` make a target that no other rule can.
cases:
  - name: missing-prerequisite
    makefile: |
      .POSIX:
      all: a b
      	@echo all
      .DEFAULT:
      	@echo default $@
    expect:
      stdout: |
        default a
        default b
        all
  - name: operand
    makefile: |
      .POSIX:
      all:
      .DEFAULT:
      	@echo default $@
    args: [other]
    expect:
      stdout: |
        default other
  - name: inference-rule-comes-first
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      all: x.out y.out
      .in.out:
      	@echo inferred $@
      .DEFAULT:
      	@echo default $@
    files:
      x.in: ""
    expect:
      stdout: |
        inferred x.out
        default y.out
  - name: not-for-an-existing-file
    makefile: |
      .POSIX:
      all: data
      	@echo all
      .DEFAULT:
      	@echo default $@
    files:
      data: ""
    expect:
      stdout: |
        all
  - name: failure-is-an-error
    makefile: |
      .POSIX:
      all: a
      	@echo all
      .DEFAULT:
      	@test $(STATUS) = 0
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            all
      - args: [STATUS=1]
        expect:
          stderr: |
            make: *** [Makefile:5: a] Error 1
          status: 2
