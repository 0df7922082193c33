section: 4.12.1
rule: >-
  Each target of a static pattern rule is an explicit target, under every option and mark.
cases:
  - name: beats-a-suffix-rule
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
    section: 4.5.6
    makefile: |
      own.out: %.out: -l% ; @echo from $<
    files: {libown.a: {age: 10}}
    expect:
      stdout: |
        from libown.a

  - name: secondary-prerequisite-is-not-missed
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
    since: 4.4.1
    basis: observed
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
    basis: observed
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
    section: 3.5
    makefile: |
      all: ; @echo '[$(a)] [$(b)]'
      include a.mk b.mk
      a.mk b.mk: %.mk: ; @echo '$* = made' >$@
    expect:
      stdout: |
        [made] [made]
    writes: [a.mk, b.mk]
