section: 6.14
rule: >-
  A name in `.EXTRA_PREREQS` counts as a prerequisite under every option and mark.
cases:
  - name: always-make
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
    since: 4.3
    basis: observed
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
    since: 4.3
    makefile: |
      out: .EXTRA_PREREQS = tool
      out: ; @cat tool
      tool: ; @echo built >$@
    args: [-j2]
    expect:
      stdout: |
        built
    writes: [tool]

  - name: shuffle
    since: 4.4.1
    basis: observed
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
