section: P.11.8
rule: Both explicit and inferred prerequisites are brought up to date before their target.
cases:
  - name: stale-source-is-remade
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@cp $< $@
      x.in: origin
      	@cp origin $@
    files:
      x.out: {text: old, age: 20}
      x.in: {text: old, age: 30}
      origin: {text: new, age: 10}
    args: [x.out]
    expect:
      files: {x.out: new}
    writes: [x.in]
  - name: explicit-prerequisite-is-made
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
      x.out: header
      header:
      	@echo header
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        header
        x.in to x.out
  - name: explicit-prerequisite-is-inferred
    makefile: |
      .POSIX:
      all: x.out
      	@echo all
      .SUFFIXES: .in .out
      .in.out:
      	@echo $< to $@
    files:
      x.in: ""
    expect:
      stdout: |
        x.in to x.out
        all
