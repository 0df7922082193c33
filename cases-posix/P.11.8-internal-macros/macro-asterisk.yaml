section: P.11.8
rule: In an inference rule `$*` is the target without its suffix.
cases:
  - name: double-suffix
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $*
    files:
      a.b.in: ""
    args: [a.b.out]
    expect:
      stdout: |
        a.b
  - name: single-suffix
    makefile: |
      .POSIX:
      .SUFFIXES: .in
      .in:
      	@echo $*
    files:
      x.in: ""
    args: [x]
    expect:
      stdout: |
        x
