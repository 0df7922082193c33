section: P.3
rule: The operands name the targets to make, and define macros.
cases:
  - name: only-the-named-target
    makefile: |
      .POSIX:
      a b c:
      	@echo $@
    args: [b]
    expect:
      stdout: |
        b
  - name: several-targets
    makefile: |
      .POSIX:
      a b c:
      	@echo made >$@
    args: [c, a]
    expect:
      files: {a: "made\n", c: "made\n"}
      absent: [b]
  - name: macro-then-target
    makefile: |
      .POSIX:
      a b:
      	@echo $@ $(V)
    args: [V=given, b]
    expect:
      stdout: |
        b given
  - name: macro-value-with-blanks-and-equals-signs
    makefile: |
      .POSIX:
      all:
      	@echo '[$(V)]'
    args: ["V=a  b=c"]
    expect:
      stdout: |
        [a  b=c]
