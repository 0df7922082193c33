section: 4.12.1
rule: The stem replaces the `%` of each prerequisite pattern, and a name without one is used as it is.
cases:
  - name: several-and-plain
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
    makefile: |
      a.out: %.out: %.in | %.dir ; @echo '[$^] [$|]'
    files:
      a.in: ""
      a.dir: ""
    expect:
      stdout: |
        [a.in] [a.dir]

  - name: only-the-first-percent
    basis: observed
    makefile: |
      a.out: %.out: %-%.in ; @echo '$^'
    files:
      "a-%.in": ""
      a-a.in: ""
    expect:
      stdout: |
        a-%.in

  - name: found-by-directory-search
    makefile: |
      VPATH = src
      a.out: %.out: %.in ; @echo '$< $*'
    files:
      src/a.in: ""
    expect:
      stdout: |
        src/a.in a
