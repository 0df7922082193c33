section: 9.8
rule: Shuffling is turned off by the mode `none`, by .NOTPARALLEL, and in a list that holds .WAIT.
since: 4.4
cases:
  - name: none
    makefile: |
      all: a b c
      a b c: ; @echo $@
    args: [--shuffle=reverse, --shuffle=none]
    expect:
      stdout: |
        a
        b
        c
  - name: notparallel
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
  - name: wait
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
