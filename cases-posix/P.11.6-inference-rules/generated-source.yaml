section: P.11.6
rule: The source of an inference rule may be a file that a target rule makes.
cases:
  - name: made-on-demand
    basis: observed
    note: The standard speaks of a source that exists. Makefiles rely on a target rule for it being enough.
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@cp $< $@
      x.in:
      	@echo made >$@
    args: [x.out]
    expect:
      files: {x.out: "made\n"}
    writes: [x.in]

  - name: made-on-demand-for-a-single-suffix
    basis: observed
    note: The standard speaks of a source that exists. Makefiles rely on a target rule for it being enough.
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .in:
      	@cp $< $@
      x.in:
      	@echo made >$@
    args: [x]
    expect:
      files: {x: "made\n"}
    writes: [x.in]

  - name: made-earlier-in-the-run
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      all: x.in x.out
      .in.out:
      	@cp $< $@
      x.in:
      	@echo made >$@
    expect:
      files: {x.out: "made\n"}
    writes: [x.in]

  - name: remade-source-outdates-a-newer-target
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< $?
      x.in: origin
      	@touch $@
    files:
      x.out: {age: 10}
      origin: {age: 20}
      x.in: {age: 30}
    args: [x.out]
    expect:
      stdout: |
        x.in x.in
    writes: [x.in]

  - name: current-source-is-left
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $<
      x.in: origin
      	@echo remade
    files:
      origin: {age: 20}
      x.in: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        x.in

  - name: failure-stops-the-inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo inferred
      x.in: origin
      	@test $(STATUS) = 0
    files:
      origin: {age: 10}
      x.in: {age: 20}
    steps:
      - args: [STATUS=0, x.out]
        expect:
          stdout: |
            inferred
      - args: [STATUS=1, x.out]
        expect:
          stderr: |
            make: *** [Makefile:6: x.in] Error 1
          status: 2
