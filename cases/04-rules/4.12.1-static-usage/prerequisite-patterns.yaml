section: 4.12.1
rule: The stem replaces the `%` of each prerequisite pattern, and a name without one is used as it is.
cases:
  - name: several-and-plain
    cites: [4.12.1/4, 4.12.1/6, 4.12.1/12, 4.12.1/14, 10.5.3/26, 10.5.3/31, 4.3/2]
    makefile: |
      all: a.out b.out
      a.out b.out: %.out: %.in shared meta/% ; @echo '$^'
    files:
      a.in: ""
      b.in: ""
      shared: ""
      meta/a: ""
      meta/b: ""
    expect:
      stdout: |
        a.in shared meta/a
        b.in shared meta/b
      any_order: true

  - name: order-only
    cites: [4.12.1/12, 4.3/7, 10.5.3/26, 10.5.3/33, 10.5.3/30]
    makefile: |
      a.out: %.out: %.in | %.dir ; @echo '[$^] [$|]'
    files:
      a.in: ""
      a.dir: ""
    expect:
      stdout: |
        [a.in] [a.dir]

  - name: only-the-first-percent
    basis: quirk
    note: GNU make leaves a second `%` as it is, and no makefile wants a file of such a name.
    makefile: |
      a.out: %.out: %-%.in ; @echo '$^'
    files:
      "a-%.in": ""
      a-a.in: ""
    expect:
      stdout: |
        a-%.in

  - name: found-by-directory-search
    cites: [4.12.1/13, 4.12.1/28, 4.5.1/3, 4.5.4/8]
    makefile: |
      VPATH = src
      a.out: %.out: %.in ; @echo '$< $*'
    files:
      src/a.in: ""
    expect:
      stdout: |
        src/a.in a
