section: 10.5.3
rule: "`$*` is the stem in a pattern or static pattern rule."
cases:
  - name: includes-the-directory
    cites: [10.5.3/34, 10.5.3/35, 10.5.3/56, 10.5.1/8, 9.2/8, 10.5.4/7, 10.5.3/48]
    makefile: |
      t-%.up: ; @echo $* $(*D) $(*F)
      unused:
    args: [x/y/t-n.up]
    expect:
      stdout: |
        x/y/n x/y n
  - name: without-directory
    cites: [10.5.3/34, 10.5.3/52, 10.5.3/56, 10.5.1/8, 9.2/8]
    makefile: |
      %.up: ; @echo $* $(*D) $(*F)
      unused:
    args: [n.m.up]
    expect:
      stdout: |
        n.m . n.m
  - name: static-pattern
    cites: [10.5.3/37, 4.12.1/6]
    makefile: |
      sub/t-n.c: sub/t-%: ; @echo $*
    expect:
      stdout: |
        n.c
  - name: suffix-rule
    cites: [10.5.3/34, 10.5.3/35, 10.7/8, 10.7/24, 9.2/8, 10.7/14]
    makefile: |
      .SUFFIXES: .low .up
      .low.up: ; @echo $*
      unused:
    files: {sub/n.low: ""}
    args: [sub/n.up]
    expect:
      stdout: |
        sub/n
