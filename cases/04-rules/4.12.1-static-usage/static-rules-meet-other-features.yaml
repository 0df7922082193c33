section: 4.12.1
rule: >-
  Each target of a static pattern rule is an explicit target, under every option and mark.
cases:
  - name: beats-a-suffix-rule
    cites: [4.12.2/4, 4.12.2/7, 4.12.2/10, 10.5.3/12, 10.7/24, 10.7/8, 9.2/8, 4.12.1/6, 10.7/25]
    rule: A static pattern rule beats a suffix rule for its own targets only.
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
    cites: [4.12.1/12, 4.5.6/4, 4.5.6/5, 10.5.3/18]
    rule: The stem can complete a `-lNAME` prerequisite.
    section: 4.5.6
    makefile: |
      own.out: %.out: -l% ; @echo from $<
    files: {libown.a: {age: 10}}
    expect:
      stdout: |
        from libown.a

  - name: secondary-prerequisite-is-not-missed
    cites: [4.12.1/12, 4.9/23, 4.9/24, 9.3/32, 9.8/116, 4.2/15, 4.9/18]
    rule: A missing secondary file of a static pattern rule is remade only if its source is newer.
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
    since: 4.4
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
    cites: [4.12.2/7, 4.10/3, 4.12.1/28, 9.3/5, 5.2/7, 4.3/2]
    rule: The recipe of a static pattern rule runs for each target, also under `-j` and `-n`.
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
    cites: [4.12.2/7, 4.9/27, 5.5/18, 10.5.3/12, 10.5.3/37, 9.5/1]
    rule: When one target of a static pattern rule fails, only it is deleted, and `-k` makes the others.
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
    cites: [4.9/12, 4.9/27, 10.5.3/12, 4.12.1/6, 9.5/1, 5.5/17]
    rule: A pattern under `.PRECIOUS` does not cover the target of a static pattern rule.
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
    since: 4.4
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
    cites: [3.5/5, 3.5/6, 4.12.1/28, 10.5.3/12, 3.3/1, 3.3/22]
    rule: A static pattern rule can make included files.
    section: 3.5
    makefile: |
      all: ; @echo '[$(a)] [$(b)]'
      include a.mk b.mk
      a.mk b.mk: %.mk: ; @echo '$* = made' >$@
    expect:
      stdout: |
        [made] [made]
    writes: [a.mk, b.mk]
