section: 9.8
rule: >-
  Shuffling changes the order in which prerequisites are considered, also where no recipe runs.
cases:
  - name: dry-run
    cites: [9.8/61, 9.8/100, 10.5.3/12, 5.2/7]
    rule: '`-n` prints the recipes in the shuffled order.'
    since: 4.4
    makefile: |
      all: a b
      a b: ; @echo $@
    args: [-n, --shuffle=reverse]
    expect:
      stdout: |
        echo b
        echo a

  - name: touch
    basis: quirk
    note: No real build combines `-t` and `--shuffle`.
    rule: '`-t` touches the targets in the shuffled order.'
    since: 4.4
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
    cites: [9.8/91, 4.3/2, 10.5.3/12, 5.4/3]
    rule: Under `-j`, shuffling still makes a prerequisite before its dependent.
    since: 4.4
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
    basis: quirk
    note: Nothing relies on where a shuffle puts an implicit prerequisite among the explicit ones.
    rule: The source of a suffix rule is shuffled with the explicit prerequisites, and stays `$<`.
    since: 4.4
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
