section: 9.8
rule: Shuffling is turned off by the mode `none`, by .NOTPARALLEL, and in a list that holds .WAIT.
since: 4.4
cases:
  - name: none
    basis: observed
    makefile: |
      all: a b c
      a b c: ; @echo $@
    args: [--shuffle=reverse, --shuffle=none]
    expect:
      stdout: |
        a
        b
        c
  - name: none-keeps-the-goals
    cites: [9.8/103, 9.8/104, 9.2/9, 10.5.3/12, 9.2/8]
    makefile: |
      a b c: ; @echo $@
    args: [--shuffle=reverse, --shuffle=none, a, b, c]
    expect:
      stdout: |
        a
        b
        c
  - name: notparallel
    basis: observed
    makefile: |
      .NOTPARALLEL:
      all: a b c
      a b c: ; @echo $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        a
        b
        c
  - name: notparallel-keeps-the-goals
    cites: [9.8/93, 9.2/9, 10.5.3/12, 9.2/8]
    makefile: |
      .NOTPARALLEL:
      a b c: ; @echo $@
    args: [--shuffle=reverse, a, b, c]
    expect:
      stdout: |
        a
        b
        c
  - name: wait
    basis: observed
    makefile: |
      all: a b .WAIT c
      c: d e
      a b c d e: ; @echo $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        a
        b
        e
        d
        c
