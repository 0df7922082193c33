section: P.11.8
rule: "`D` and `F` after an internal macro give its directory part, `.` for none, and its file part."
cases:
  - name: target
    makefile: |
      .POSIX:
      a/b/out:
      	@echo $(@D) $(@F) ${@D} ${@F}
    expect:
      stdout: |
        a/b out a/b out
  - name: current-directory
    makefile: |
      .POSIX:
      out:
      	@echo $(@D) $(@F)
    expect:
      stdout: |
        . out
  - name: source-and-stem
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $(<D) $(<F) $(*D) $(*F)
    files:
      sub/x.in: ""
      x.in: ""
    steps:
      - args: [sub/x.out]
        expect:
          stdout: |
            sub x.in sub x
      - args: [x.out]
        expect:
          stdout: |
            . x.in . x
  - name: list-of-newer-prerequisites
    makefile: |
      .POSIX:
      out: one/a two/deep/b c
      	@echo $(?D)
      	@echo $(?F)
    files:
      one/a: ""
      two/deep/b: ""
      c: ""
    expect:
      stdout: |
        one two/deep .
        a b c
  - name: member
    makefile: |
      .POSIX:
      lib.a(m.o):
      	@echo $(%D) $(%F)
    expect:
      stdout: |
        . m.o
