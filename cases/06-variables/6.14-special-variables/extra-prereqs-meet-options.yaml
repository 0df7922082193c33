section: 6.14
rule: >-
  A name in `.EXTRA_PREREQS` counts as a prerequisite under every option and mark.
cases:
  - name: always-make
    cites: [6.14/55, 6.14/56, 9.8/3, 10.5.3/20, 6.11/4, 4.3/2, 9.8/4]
    rule: Under `-B` an extra prerequisite is remade, and stays out of `$?`.
    since: 4.3
    makefile: |
      out: .EXTRA_PREREQS = tool
      out: ; @echo 'out [$?]'
      tool: in ; @echo tool
    files:
      in: {age: 30}
      tool: {age: 20}
      out: {age: 10}
    args: [-B]
    expect:
      stdout: |
        tool
        out []

  - name: instead-of-running
    cites: [6.14/55, 9.3/12, 9.3/17, 9.3/18, 10.5.3/20, 6.11/4, 9.8/76, 9.8/105, 6.14/56, 9.3/19, 9.3/23, 5.2/7, 4.2/15, 4.3/4]
    rule: An extra prerequisite counts under `-n`, `-q` and `-t`.
    since: 4.3
    makefile: |
      out: .EXTRA_PREREQS = tool
      out: ; @echo 'out [$?]'
      tool: in ; @echo tool
    files:
      tool: {age: 30}
      out: {age: 20}
      in: {age: 10}
    steps:
      - args: [-n]
        expect:
          stdout: |
            echo tool
            echo 'out []'
      - args: [-q]
        expect: {status: 1, exact: [status]}
      - args: [-t]
        expect:
          stdout: |
            touch tool
            touch out
        writes: [out, tool]
      - args: [-q]
        expect: {}

  - name: phony
    cites: [6.14/55, 6.14/56, 4.9/3, 10.5.3/20, 6.11/4, 4.2/15, 4.3/2, 4.3/4, 4.6/25]
    rule: A phony extra prerequisite makes its target out of date.
    since: 4.3
    makefile: |
      .PHONY: tool
      out: .EXTRA_PREREQS = tool
      out: ; @echo 'out [$?]'
      tool: in ; @echo tool
    files:
      in: {age: 30}
      tool: {age: 20}
      out: {age: 10}
    expect:
      stdout: |
        tool
        out []

  - name: also-order-only
    rule: A file that is both an extra and an order-only prerequisite is compared by time, and listed in `$|`.
    basis: quirk
    note: No real makefile lists one file as both an extra and an order-only prerequisite.
    since: 4.3
    makefile: |
      out: .EXTRA_PREREQS = tool
      out: | tool ; @echo '[$^] [$|]'
    files:
      out: {age: 20}
      tool: {age: 10}
    expect:
      stdout: |
        [] [tool]

  - name: library
    cites: [6.14/55, 6.14/56, 4.5.6/4, 10.5.3/26, 6.11/4, 4.2/15]
    rule: An extra prerequisite of the form `-lNAME` is searched for as a library.
    since: 4.3
    makefile: |
      out: .EXTRA_PREREQS = -lown
      out: ; @echo 'out [$^]'
    files:
      out: {age: 20}
      libown.a: {age: 10}
    expect:
      stdout: |
        out []

  - name: intermediate
    cites: [6.14/55, 4.9/13, 10.4/13, 10.4/17, 10.5.3/12, 6.11/4, 9.8/116, 4.2/15, 10.4/14, 10.4/15]
    rule: An extra prerequisite may be intermediate.
    since: 4.3
    section: 10.4
    makefile: |
      .INTERMEDIATE: tool
      out: .EXTRA_PREREQS = tool
      out: ; @echo out
      tool: in ; @touch $@
    files:
      in: {age: 20}
      out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - args: [-W, in]
        expect:
          stdout: |
            out
            rm {{any}}tool
          absent: [tool]

  - name: behind-a-secondary-file
    cites: [6.14/55, 4.9/18, 10.4/13, 6.11/4, 10.4/14, 4.2/15, 4.3/2, 4.9/24]
    rule: A newer extra prerequisite of a missing secondary file has that file remade.
    since: 4.3
    makefile: |
      .SECONDARY: mid
      mid: .EXTRA_PREREQS = tool
      out: mid ; @echo out
      mid: ; @echo mid
    files:
      tool: {age: 20}
      out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - age: {tool: 1}
        expect:
          stdout: |
            mid
            out

  - name: waited-for-in-parallel
    cites: [6.14/55, 5.4/3, 8.14/3, 10.5.3/12, 6.11/4, 8.14/5, 4.3/2, 5.1.2/2]
    rule: Under `-j` a target waits for its extra prerequisites.
    note: The recipe of `tool` cannot end until `release` runs, so a make that does not wait expands the recipe of `out` too early.
    since: 4.3
    makefile: |
      all: out release
      out: .EXTRA_PREREQS = tool
      out: ; @echo $(shell cat tool)
      tool: ; @cat pipe >part; mv part $@
      release: ; @echo built >pipe
    files: {pipe: {fifo: true}}
    args: [-j2]
    expect:
      stdout: |
        built
    writes: [tool]

  - name: shuffle
    rule: Under `--shuffle=reverse` the extra prerequisites come first.
    basis: quirk
    note: The place of extra prerequisites in a reversed order follows from how GNU make stores them.
    since: 4.4
    makefile: |
      out: .EXTRA_PREREQS = c d
      out: a b ; @echo $< of $^
      a b c d: ; @echo $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        d
        c
        b
        a
        a of a b

  - name: failure-under-keep-going
    cites: [6.14/55, 5.5/15, 5.5/18, 10.5.3/12, 6.11/4, 9.5/1, 4.3/2]
    rule: Under `-k` a target is not remade if an extra prerequisite failed.
    since: 4.3
    makefile: |
      all: out other
      out: .EXTRA_PREREQS = tool
      out other: ; @echo $@
      tool: ; @exit $(s)
    steps:
      - args: [-k, s=1]
        expect:
          stdout: |
            other
          stderr: |
            make: *** [Makefile:4: tool] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
      - args: [-k, s=0]
        expect:
          stdout: |
            out
            other
          any_order: true
