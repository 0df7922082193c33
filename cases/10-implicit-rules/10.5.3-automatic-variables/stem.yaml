section: 10.5.3
rule: "`$*` is the stem in a pattern or static pattern rule."
cases:
  - name: includes-the-directory
    makefile: |
      t-%.up: ; @echo $* $(*D) $(*F)
      unused:
    args: [x/y/t-n.up]
    expect:
      stdout: |
        x/y/n x/y n
  - name: without-directory
    makefile: |
      %.up: ; @echo $* $(*D) $(*F)
      unused:
    args: [n.m.up]
    expect:
      stdout: |
        n.m . n.m
  - name: static-pattern
    makefile: |
      sub/t-n.c: sub/t-%: ; @echo $*
    expect:
      stdout: |
        n.c
  - name: suffix-rule
    makefile: |
      .SUFFIXES: .low .up
      .low.up: ; @echo $*
      unused:
    files: {sub/n.low: ""}
    args: [sub/n.up]
    expect:
      stdout: |
        sub/n
