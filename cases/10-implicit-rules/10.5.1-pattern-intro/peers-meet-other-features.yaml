section: 10.5.1
rule: >-
  One run of a pattern rule's recipe makes all of its targets, under every option and mark.
cases:
  - name: always-make
    cites: [10.5.1/19, 9.8/4, 10.8/31, 10.5.3/34, 10.5.1/8]
    rule: Under `-B`, the recipe of a pattern rule with two targets runs once.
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
    cites: [10.5.1/19, 9.8/118, 10.8/31, 10.5.3/34, 4.2/15, 10.5.1/8]
    rule: '`-W` on the source runs the recipe of a pattern rule with two targets once.'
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
    rule: '`-o` on one target of a pattern rule does not keep the recipe from running for the other.'
    basis: quirk
    note: The manual has `-o` keep a file from being remade and a group remade together, and nobody relies on which wins.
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
    rule: '`-t` touches both targets of a pattern rule.'
    basis: observed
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
    cites: [10.5.1/19, 9.3/22, 9/9, 10.5.3/34, 9.2/8, 9.2/9, 4.2/15, 10.5.1/8]
    rule: For `-q`, a target of a pattern rule is out of date even if the other is not.
    section: 9.3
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
    cites: [10.5.1/19, 4.5.5/1, 4.5.5/5, 10.5.3/18, 10.5.3/34, 10.5.1/8, 4.5.1/3, 10.8/31]
    rule: A pattern rule with two targets runs once for a source that directory search finds.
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
    cites: [10.5.1/19, 4.10/19, 4.3/5, 10.5.3/34, 5.4/3, 10.5.1/8, 4.3/7]
    rule: Under `-j`, a pattern rule with two targets runs once, after its order-only prerequisite.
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
    since: 3.82
    rule: The explicit prerequisites of the other target are made before the shared recipe runs.
    basis: observed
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
    rule: The `.EXTRA_PREREQS` of the other target are made before the shared recipe runs.
    basis: quirk
    note: No real makefile sets `.EXTRA_PREREQS` on just the target of a pattern rule that it does not ask for.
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
    cites: [10.4/15, 10.4/17, 4.9/18, 10.5.3/34, 10.5.1/8, 9.2/8, 10.4/6, 10.4/7, 10.5.1/19]
    rule: A secondary file is kept when its recipe also made an intermediate file.
    section: 10.4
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
    rule: A pattern of `.NOTINTERMEDIATE` keeps only the target that matches it.
    basis: quirk
    note: The manual does not settle whether such a pattern covers the rule or one target, and no makefile relies on the deletion.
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
    rule: A phony target of a pattern rule does not make the other target out of date.
    basis: quirk
    note: No real makefile declares one of the files of a pattern rule phony.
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
    cites: [9.8/100, 10.5.3/14, 10.8/31, 10.5.3/34, 10.5.1/8, 10.5.1/19]
    rule: '`$@` is the target of the pattern rule that comes first in the shuffled order.'
    since: 4.4
    makefile: |
      all: x.a x.b
      %.a %.b: ; @echo for $@; touch $*.a $*.b
    args: [--shuffle=reverse]
    expect:
      stdout: |
        for x.b
    writes: [x.a, x.b]

  - name: ignored-failure-counts-for-both
    cites: [10.8/31, 5.5/14, 10.5.3/34, 9.8/39, 10.5.1/8, 10.5.1/19]
    rule: Under `-i`, a failed recipe is not run again for the other target.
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
    rule: A target's own recipe is skipped once a pattern rule has made it along with another target.
    basis: quirk
    note: The makefile gives one file two recipes, and nothing relies on which runs.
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
    rule: A pattern rule with two targets is preferred to a suffix rule.
    basis: observed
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
    rule: A signal deletes every target that the recipe of a pattern rule has changed.
    basis: observed
    makefile: |
      %.a %.b: ; @touch $*.a $*.b; touch ready; read line <gate
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    args: [x.a]
    expect:
      stderr: |
        make: *** Deleting file 'x.a'
        make: *** [x.a] Deleting file 'x.b'
        make: *** [Makefile:1: x.a] Terminated{{any}}
      status: SIGTERM
      files: {ready: ""}
      absent: [x.a, x.b]
      any_order: true
