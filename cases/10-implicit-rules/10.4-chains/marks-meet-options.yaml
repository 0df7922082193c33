section: 10.4
rule: >-
  The options treat a secondary file as intermediate, and a file under `.NOTINTERMEDIATE` as ordinary.
cases:
  - name: secondary-under-dry-run
    cites: [9.3/5, 4.9/18, 10.4/13, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15, 5.2/7, 4.3/4]
    rule: '`-n` prints the recipe of a missing secondary file, and no `rm` for it.'
    makefile: |
      .SECONDARY: x.mid
      %.out: %.mid ; @echo out; touch $@
      %.mid: %.in ; @echo mid; touch $@
    files:
      x.out: {age: 20}
      x.in: {age: 10}
    args: [-n, x.out]
    expect:
      stdout: |
        echo mid; touch x.mid
        echo out; touch x.out

  - name: secondary-under-question-and-touch
    cites: [10.4/14, 10.4/27, 9.3/18, 9.3/22, 10.5.3/12, 10.5.1/8, 10.4/6, 9.3/19, 9.2/8, 4.2/15, 10.4/13, 10.4/26]
    rule: '`-q` and `-t` pass over a missing secondary file until its source is newer.'
    makefile: |
      .SECONDARY: x.mid
      %.out: %.mid ; @echo out; touch $@
      %.mid: %.in ; @echo mid; touch $@
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    steps:
      - args: [-q, x.out]
        expect: {}
      - args: [-t, x.out]
        expect:
          stdout: |
            make: 'x.out' is up to date.
          absent: [x.mid]
      - age: {x.in: 1}
        args: [-t, x.out]
        expect:
          stdout: |
            touch x.mid
            touch x.out
          files: {x.mid: ""}
        writes: [x.out]

  - name: notintermediate-under-question-and-dry-run
    cites: [10.4/12, 10.4/23, 9.3/5, 9/9, 10.5.3/12, 10.5.1/8, 9.3/22, 10.4/6, 9.2/8, 4.2/15, 5.2/7, 4.3/4]
    rule: For `-q` and `-n`, a missing file under `.NOTINTERMEDIATE` has to be remade.
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; @echo out; touch $@
      %.mid: %.in ; @echo mid; touch $@
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    steps:
      - args: [-q, x.out]
        expect: {status: 1, exact: [status]}
      - args: [-n, x.out]
        expect:
          stdout: |
            echo mid; touch x.mid
            echo out; touch x.out

  - name: notintermediate-under-always-make
    cites: [10.4/23, 9.8/4, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8]
    rule: A file under `.NOTINTERMEDIATE` that `-B` remakes is kept.
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; @echo out; touch $@
      %.mid: %.in ; @echo mid; touch $@
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    args: [-B, x.out]
    expect:
      stdout: |
        mid
        out
      files: {x.mid: ""}
    writes: [x.out]

  - name: notintermediate-in-parallel
    cites: [10.4/23, 10.5.3/12, 10.5.1/8, 5.4/3, 10.4/6]
    rule: Files under `.NOTINTERMEDIATE` are kept after a parallel build.
    since: 4.4
    makefile: |
      all: x.out y.out
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; @touch $@
      %.mid: %.in ; @touch $@
    files:
      x.in: {age: 10}
      y.in: {age: 10}
    args: [-j2]
    expect: {files: {x.mid: "", y.mid: ""}}
    writes: [x.out, y.out]

  - name: notintermediate-behind-a-makefile
    cites: [10.4/23, 3.5/5, 3.5/6, 10.5.3/12, 10.5.3/18, 10.5.1/8, 10.4/6, 3.3/1, 3.3/22]
    rule: A file under `.NOTINTERMEDIATE` is kept when it was made for an included makefile.
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      all: ; @echo '[$(v)]'
      include v.mk
      %.mk: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      v.in: |
        v = made
    expect:
      stdout: |
        [made]
      files:
        v.mid: |
          v = made
    writes: [v.mk]

  - name: shuffled-links
    cites: [9.8/92, 9.8/100, 10.5.3/31, 10.5.3/12, 10.5.3/18, 10.5.3/26, 10.5.1/8, 9.2/8, 10.4/6]
    rule: Intermediate files are made in the shuffled order.
    since: 4.4
    makefile: |
      %.out: %.a %.b ; @echo $< of $^
      %.a: %.in ; @echo $@
      %.b: %.in ; @echo $@
    files: {x.in: {age: 10}}
    args: [--shuffle=reverse, x.out]
    expect:
      stdout: |
        x.b
        x.a
        x.a of x.a x.b

  - name: link-is-removed-after-an-ignored-failure
    cites: [10.4/15, 10.4/17, 5.5/14, 10.5.3/12, 10.5.1/8, 9.8/39, 10.4/6, 9.2/8, 10.4/7]
    rule: An intermediate file is deleted even if its recipe failed under `-i`.
    makefile: |
      %.out: %.mid ; @echo out
      %.mid: %.in ; @touch $@; exit 1
    files: {x.in: {age: 10}}
    args: [-i, x.out]
    expect:
      stdout: |
        out
        rm {{any}}x.mid
      stderr: |
        make: [Makefile:2: x.mid] Error 1 (ignored)
      absent: [x.mid]

  - name: link-outlives-a-sub-make
    cites: [10.4/15, 10.4/17, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.8/85, 3.2/10, 10.4/6, 9.2/8, 5.7.1/2, 10.4/7]
    rule: A sub-make does not delete its parent's intermediate file.
    makefile: |
      %.out: %.mid ; @$(MAKE) -s -f sub.mk; cat $<
      %.mid: %.in ; @echo text >$@
    files:
      sub.mk: |
        sub: x.mid ; @echo sub
      x.in: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        sub
        text
        rm {{any}}x.mid
      absent: [x.mid]

  - name: secondary-is-deleted-on-error
    cites: [4.9/25, 4.9/27, 5.5/3, 5.5/15, 10.4/6, 10.5.3/12, 9.5/1, 10.5.1/8, 9.2/8, 9/7, 9/8]
    rule: '`.DELETE_ON_ERROR` deletes a secondary file whose recipe fails.'
    section: 4.9
    makefile: |
      .DELETE_ON_ERROR:
      .SECONDARY:
      %.out: %.mid ; @echo out
      %.mid: %.in ; @touch $@; exit $(s)
    files: {x.in: {age: 10}}
    steps:
      - args: [x.out, s=1]
        expect:
          stderr: |
            make: *** [Makefile:4: x.mid] Error 1
            make: *** Deleting file 'x.mid'
          status: 2
          absent: [x.mid]
      - args: [x.out, s=0]
        expect:
          stdout: |
            out
          files: {x.mid: ""}

  - name: notintermediate-is-deleted-on-error
    cites: [4.9/16, 4.9/27, 10.5.3/12, 10.5.1/8, 9.5/1, 9.6/1, 10.4/6, 9.2/8, 5.5/3, 9/8]
    rule: '`.DELETE_ON_ERROR` deletes a failed target under `.NOTINTERMEDIATE`.'
    since: 4.4.1
    section: 4.9
    makefile: |
      .DELETE_ON_ERROR:
      .NOTINTERMEDIATE:
      %.out: %.mid ; @echo out
      %.mid: %.in ; @touch $@; exit $(s)
    files: {x.in: {age: 10}}
    steps:
      - args: [x.out, s=1]
        expect:
          stderr: |
            make: *** [Makefile:4: x.mid] Error 1
            make: *** Deleting file 'x.mid'
          status: 2
          absent: [x.mid]
      - args: [x.out, s=0]
        expect:
          stdout: |
            out
          files: {x.mid: ""}

  - name: failed-secondary-file-under-keep-going
    since: 4.0
    rule: Under `-k`, a secondary file that fails is tried once, and holds back only what depends on it.
    basis: observed
    section: 9.6
    makefile: |
      .SECONDARY: mid
      all: a b c
      a b: mid ; @echo $@
      c: ; @echo c
      mid: ; @echo mid; exit $(s)
    steps:
      - args: [-k, s=1]
        expect:
          stdout: |
            mid
            c
          stderr: |
            make: *** [Makefile:5: mid] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
          any_order: true
      - args: [-k, s=0]
        expect:
          stdout: |
            mid
            a
            b
            c
          any_order: true

  - name: notintermediate-outlives-a-signal
    rule: A finished file under `.NOTINTERMEDIATE` is kept when a signal stops make.
    basis: observed
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; @touch ready; read line <gate
      %.mid: %.in ; @touch $@
    files:
      gate: {fifo: true}
      x.in: {age: 10}
    signal: {name: SIGTERM, when: ready}
    args: [x.out]
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {x.mid: ""}

  - name: shared-secondary-file-in-parallel
    cites: [4.9/18, 4.9/24, 6.11/17, 10.5.3/12, 5.4/3, 4.2/15, 4.3/2, 10.4/13]
    rule: Under `-j`, a missing secondary file that two targets need is made once, before both.
    section: 4.9
    makefile: |
      .SECONDARY: mid
      all: a b
      a b: mid ; @cat mid
      mid: in ; @echo text >>$@
    files:
      a: {age: 20}
      b: {age: 20}
      in: {age: 10}
    args: [-j3]
    expect:
      stdout: |
        text
        text
      files:
        mid: |
          text

  - name: notintermediate-under-touch
    cites: [10.4/12, 10.4/23, 9.3/18, 9.3/19, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15]
    rule: '`-t` creates a missing file under `.NOTINTERMEDIATE`, and touches what depends on it.'
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; @echo out
      %.mid: %.in ; @echo mid
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    args: [-t, x.out]
    expect:
      stdout: |
        touch x.mid
        touch x.out
      files: {x.mid: ""}
    writes: [x.out]
