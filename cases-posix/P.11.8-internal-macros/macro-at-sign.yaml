section: P.11.8
rule: "`$@` is the target, or the archive of a member."
cases:
  - name: target-rule
    makefile: |
      .POSIX:
      name.ext:
      	@echo $@ $(@) ${@}
    expect:
      stdout: |
        name.ext name.ext name.ext
  - name: inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo $@
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.out
  - name: archive-member
    makefile: |
      .POSIX:
      lib.a(m.o):
      	@echo $@
    expect:
      stdout: |
        lib.a
