section: 9.8
rule: >-
  Shuffling changes the order in which prerequisites are considered, also where no recipe runs.
basis: observed
cases:
  - name: dry-run
    since: 4.4.1
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [-n, --shuffle=reverse]
    expect:
      stdout: |
        echo b
        echo a

  - name: touch
    since: 4.4.1
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [-t, --shuffle=reverse]
    expect:
      stdout: |
        touch b
        touch a
    writes: [a, b]

  - name: dependencies-hold-in-parallel
    since: 4.4.1
    basis: manual
    makefile: |
      all: a b
      a: ; @echo text >$@
      b: a ; @cat a
    args: [-j2, --shuffle=reverse]
    expect:
      stdout: |
        text
    writes: [a]

  - name: suffix-rule
    since: 4.4.1
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo $< of $^
      x.out: extra
      x.in extra: ; @echo $@
    args: [--shuffle=reverse, x.out]
    expect:
      stdout: |
        extra
        x.in
        x.in of x.in extra
