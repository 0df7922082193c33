section: 4.12.1
rule: >-
  Each target of a static pattern rule is an explicit target, under every option and mark.
cases:
  - name: beats-a-suffix-rule
    rule: A static pattern rule beats a suffix rule for its own targets only.
    cites: [4.12.2/4, 4.12.2/7, 4.12.2/10]
    section: 4.12.2
    makefile: |
      .SUFFIXES: .in .out
      .in.out: ; @echo suffix $@
      x.out: %.out: %.in ; @echo static $@
    files:
      x.in: {age: 10}
      y.in: {age: 10}
    steps:
      - args: [x.out]
        expect:
          stdout: |
            static x.out
      - args: [y.out]
        expect:
          stdout: |
            suffix y.out

  - name: library-named-by-the-stem
    rule: The stem can complete a `-lNAME` prerequisite.
    cites: [4.12.1/12, 4.5.6/4, 4.5.6/5]
    section: 4.5.6
    makefile: |
      own.out: %.out: -l% ; @echo from $<
    files: {libown.a: {age: 10}}
    expect:
      stdout: |
        from libown.a

  - name: secondary-prerequisite-is-not-missed
    rule: A missing secondary file of a static pattern rule is remade only if its source is newer.
    cites: [4.12.1/12, 4.9/23, 4.9/24, 9.3/32]
    section: 4.9
    makefile: |
      .SECONDARY: x.mid
      x.out: %.out: %.mid ; @echo out
      x.mid: %.mid: %.in ; @echo mid
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'x.out' is up to date.
      - args: [-W, x.in]
        expect:
          stdout: |
            mid
            out

  - name: notintermediate-pattern-does-not-cover-it
    rule: A pattern under `.NOTINTERMEDIATE` does not cover the target of a static pattern rule.
    basis: quirk
    note: No real makefile combines a bare `.SECONDARY`, a `.NOTINTERMEDIATE` pattern and a static pattern rule.
    since: 4.4.1
    makefile: |
      .SECONDARY:
      .NOTINTERMEDIATE: %.mid
      x.out: %.out: %.mid ; @echo out
      x.mid: %.mid: %.in ; @echo mid
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'x.out' is up to date.
      - args: [-E, ".NOTINTERMEDIATE: x.mid"]
        expect:
          stdout: |
            mid
            out

  - name: targets-are-no-group
    rule: The recipe of a static pattern rule runs for each target, also under `-j` and `-n`.
    cites: [4.12.2/7, 4.10/3, 4.12.1/28]
    makefile: |
      all: a.out b.out
      a.out b.out: %.out: ; @echo $*
    steps:
      - args: [-j2]
        expect:
          stdout: |
            a
            b
          any_order: true
      - args: [-n]
        expect:
          stdout: |
            echo a
            echo b
          any_order: true

  - name: failure-is-that-of-one-target
    rule: When one target of a static pattern rule fails, only it is deleted, and `-k` makes the others.
    cites: [4.12.2/7, 4.9/27, 5.5/18]
    section: 5.5
    makefile: |
      .DELETE_ON_ERROR:
      all: a.out b.out
      a.out b.out: %.out: ; @touch $@; test $* != '$(bad)'
    steps:
      - args: [-k, bad=a]
        expect:
          stderr: |
            make: *** [Makefile:3: a.out] Error 1
            make: *** Deleting file 'a.out'
            make: Target 'all' not remade because of errors.
          status: 2
          files: {b.out: ""}
          absent: [a.out]
      - args: [-k]
        expect: {files: {a.out: ""}}

  - name: precious-pattern-does-not-cover-it
    rule: A pattern under `.PRECIOUS` does not cover the target of a static pattern rule.
    cites: [4.9/12, 4.9/27]
    makefile: |
      .DELETE_ON_ERROR:
      .PRECIOUS: %.out
      x.out: %.out: ; @touch $@; exit $(s)
    steps:
      - args: [s=1]
        expect:
          stderr: |
            make: *** [Makefile:3: x.out] Error 1
            make: *** Deleting file 'x.out'
          status: 2
          absent: [x.out]
      - args: [s=0]
        expect: {files: {x.out: ""}}

  - name: shuffle-keeps-the-first-prerequisite
    rule: '`--shuffle` reorders the prerequisites of a static pattern rule, but not in `$<` or `$^`.'
    since: 4.4.1
    basis: observed
    makefile: |
      x.out: %.out: %.a %.b ; @echo $< of $^
      x.a x.b: ; @echo $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        x.b
        x.a
        x.a of x.a x.b

  - name: remakes-a-makefile
    rule: A static pattern rule can make included files.
    cites: [3.5/5, 3.5/6, 4.12.1/28]
    section: 3.5
    makefile: |
      all: ; @echo '[$(a)] [$(b)]'
      include a.mk b.mk
      a.mk b.mk: %.mk: ; @echo '$* = made' >$@
    expect:
      stdout: |
        [made] [made]
    writes: [a.mk, b.mk]
