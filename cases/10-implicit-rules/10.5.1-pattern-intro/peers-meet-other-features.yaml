section: 10.5.1
rule: >-
  One run of a pattern rule's recipe makes all of its targets, under every option and mark.
basis: observed
cases:
  - name: always-make
    basis: manual
    makefile: |
      all: x.a x.b
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files:
      x.in: {age: 20}
      x.a: {age: 10}
      x.b: {age: 10}
    args: [-B]
    expect:
      stdout: |
        made x
    writes: [x.a, x.b]

  - name: what-if
    basis: manual
    makefile: |
      all: x.a x.b
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files:
      x.in: {age: 20}
      x.a: {age: 10}
      x.b: {age: 10}
    args: [-W, x.in]
    expect:
      stdout: |
        made x
    writes: [x.a, x.b]

  - name: old-peer-does-not-hold-the-other
    makefile: |
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files:
      x.a: {age: 20}
      x.b: {age: 20}
      x.in: {age: 10}
    steps:
      - args: [-o, x.a, x.a]
        expect:
          stdout: |
            make: Nothing to be done for 'x.a'.
      - args: [-o, x.a, x.b]
        expect:
          stdout: |
            made x
        writes: [x.a, x.b]

  - name: touch
    makefile: |
      all: x.a x.b
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files: {x.in: {age: 10}}
    args: [-t]
    expect:
      stdout: |
        touch x.a
        touch x.b
      files:
        x.a: ""
        x.b: ""

  - name: question
    section: 9.3
    basis: manual
    makefile: |
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files:
      x.b: {age: 30}
      x.in: {age: 20}
      x.a: {age: 10}
    steps:
      - args: [-q, x.b]
        expect: {status: 1, exact: [status]}
      - args: [x.b]
        expect:
          stdout: |
            made x
        writes: [x.a, x.b]
      - args: [-q, x.a, x.b]
        expect: {}

  - name: directory-search
    basis: manual
    makefile: |
      VPATH = src
      all: x.a x.b
      %.a %.b: %.in ; @echo from $<; touch $*.a $*.b
    files: {src/x.in: {age: 10}}
    expect:
      stdout: |
        from src/x.in
      files:
        x.a: ""
        x.b: ""

  - name: order-only-prerequisite
    basis: manual
    makefile: |
      all: x.a x.b
      %.a %.b: | dir ; @echo made $*; touch $*.a $*.b
      dir: ; @echo dir
    args: [-j2]
    expect:
      stdout: |
        dir
        made x
    writes: [x.a, x.b]

  - name: prerequisite-of-the-peer
    makefile: |
      x.b: extra
      extra: ; @echo extra
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files: {x.in: {age: 10}}
    args: [x.a]
    expect:
      stdout: |
        extra
        made x
    writes: [x.a, x.b]

  - name: extra-prerequisite-of-the-peer
    since: 4.3
    makefile: |
      x.b: .EXTRA_PREREQS = tool
      tool: ; @echo tool
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files: {x.in: {age: 10}}
    args: [x.a]
    expect:
      stdout: |
        tool
        made x
    writes: [x.a, x.b]

  - name: secondary-peer-stays
    section: 10.4
    basis: manual
    makefile: |
      .SECONDARY: x.b
      %.out: %.a ; @echo out
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files: {x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        made x
        out
        rm {{any}}x.a
      files: {x.b: ""}
      absent: [x.a]

  - name: notintermediate-pattern-names-the-peer
    makefile: |
      .NOTINTERMEDIATE: %.b
      %.out: %.a %.b ; @echo out
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files: {x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        made x
        out
        rm {{any}}x.a
      files: {x.b: ""}
      absent: [x.a]

  - name: phony-peer-does-not-force-it
    makefile: |
      .PHONY: x.b
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files:
      x.in: {age: 20}
      x.a: {age: 10}
      x.b: {age: 10}
    steps:
      - args: [x.a]
        expect:
          stdout: |
            make: 'x.a' is up to date.
      - remove: [x.a]
        args: [x.a]
        expect:
          stdout: |
            made x
          stderr: |
            {{lines}}
        writes: [x.a, x.b]

  - name: shuffle
    since: 4.4.1
    makefile: |
      all: x.a x.b
      %.a %.b: ; @echo for $@; touch $*.a $*.b
    args: [--shuffle=reverse]
    expect:
      stdout: |
        for x.b
    writes: [x.a, x.b]

  - name: ignored-failure-counts-for-both
    basis: manual
    makefile: |
      all: x.a x.b
      %.a %.b: ; @echo made $*; touch $*.a $*.b; exit 1
    args: [-i]
    expect:
      stdout: |
        made x
      stderr: |
        make: [Makefile:2: {{any}}] Error 1 (ignored)
    writes: [x.a, x.b]

  - name: peer-has-a-static-pattern-rule
    makefile: |
      x.b: %.b: ; @echo static
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files: {x.in: {age: 10}}
    steps:
      - args: [x.b]
        expect:
          stdout: |
            static
      - args: [x.a, x.b]
        expect:
          stdout: |
            made x
            make: 'x.b' is up to date.
        writes: [x.a, x.b]

  - name: comes-before-a-suffix-rule
    makefile: |
      .SUFFIXES: .in .b
      .in.b: ; @echo suffix
      %.a %.b: %.in ; @echo made $*; touch $*.a $*.b
    files: {x.in: {age: 10}}
    args: [x.b]
    expect:
      stdout: |
        made x
    writes: [x.a, x.b]

  - name: signal-deletes-both
    makefile: |
      %.a %.b: ; @touch $*.a $*.b; touch ready; read line <gate
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    args: [x.a]
    expect:
      stderr: |
        make: *** Deleting file 'x.a'
        make: *** [x.a] Deleting file 'x.b'
        make: *** [Makefile:1: x.a] Terminated
      status: SIGTERM
      files: {ready: ""}
      absent: [x.a, x.b]
      any_order: true
