section: 4.5.3
rule: >-
  A file that directory search finds is the same file under every option.
cases:
  - name: question
    cites: [4.5.3/5, 4.5.3/6, 9.3/22, 9.3/23, 4.5.1/3, 4.2/15]
    rule: '`-q` compares the times of the files that directory search finds.'
    makefile: |
      VPATH = src
      out: in ; @echo $@ from $<
    files:
      src/in: {age: 20}
      src/out: {age: 10}
    steps:
      - args: [-q]
        expect: {}
      - age: {src/in: 1}
        args: [-q]
        expect: {status: 1, exact: [status]}

  - name: remade-once-in-parallel
    cites: [4.5.3/10, 6.11/17, 10.5.3/12, 10.5.3/18, 4.5.1/3, 4.2/15, 4.3/2, 4.10/4]
    rule: Under `-j`, a stale target that was found elsewhere is remade once, and both dependents use the local name.
    makefile: |
      VPATH = src
      all: a b
      a b: mid ; @echo $@ from $<
      mid: in ; @echo mid; touch $@
    files:
      src/mid: {age: 20}
      src/in: {age: 10}
    args: [-j2]
    expect:
      stdout: |
        mid
        a from mid
        b from mid
      any_order: true
    writes: [mid]

  - name: wait-is-not-sought
    cites: [5.4.1/22, 4.5.4/4, 4.5.1/3, 5.4.1/15, 10.5.3/31]
    rule: '`.WAIT` is not looked for in `VPATH`.'
    since: 4.4
    section: 5.4.1
    makefile: |
      VPATH = src
      out: a .WAIT b ; @echo $^
    files:
      src/a: {age: 10}
      src/b: {age: 10}
      src/.WAIT: {age: 10}
    args: [-j2]
    expect:
      stdout: |
        src/a src/b

  - name: shuffle
    cites: [9.8/92, 4.5.4/4, 4.5.4/8, 4.5.1/3, 10.5.3/31]
    rule: '`--shuffle` leaves the found paths in their order in `$<` and `$^`.'
    since: 4.4
    section: 9.8
    makefile: |
      VPATH = src
      out: a b ; @echo $< of $^
    files:
      src/a: {age: 10}
      b: {age: 10}
    args: [--shuffle=reverse]
    expect:
      stdout: |
        src/a of src/a b

  - name: stale-copy-is-not-used-after-a-failure
    cites: [4.5.3/10, 9.8/56, 10.5.3/18, 4.5.1/3, 9.5/1, 5.5/18, 4.2/15, 4.3/2]
    rule: Under `-k`, the stale copy in `VPATH` does not stand in for a target whose recipe failed.
    section: 9.6
    makefile: |
      VPATH = src
      out: mid ; @echo from $<
      mid: in ; @exit $(s)
    files:
      src/mid: {age: 20}
      in: {age: 10}
    steps:
      - args: [-k, s=1]
        expect:
          stderr: |
            make: *** [Makefile:3: mid] Error 1
            make: Target 'out' not remade because of errors.
          status: 2
      - args: [-k, s=0]
        expect:
          stdout: |
            from mid

  - name: notintermediate-file-is-found
    cites: [4.5.5/1, 4.5.5/3, 4.5.3/8, 10.5.3/18, 10.5.1/8, 4.2/15, 9.2/8]
    rule: A file that `.NOTINTERMEDIATE` covers is used where directory search finds it.
    section: 4.5.5
    makefile: |
      VPATH = src
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; @echo from $<
      %.mid: %.in ; @echo mid
    files:
      x.in: {age: 20}
      src/x.mid: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        from src/x.mid

  - name: exported-path-is-relative-to-the-sub-make
    cites: [5.7.2/4, 5.7.2/19, 4.5.1/3, 10.5.3/18, 9.8/6, 5.7.1/2, 4.5.4/8]
    rule: An exported `VPATH` is relative to the directory of the sub-make.
    section: 5.7.2
    makefile: |
      export VPATH = src
      all: ; @$(MAKE) -s -C sub
    files:
      sub/Makefile: |
        out: in ; @cat $<
      src/in: |
        outer
      sub/src/in: |
        inner
    expect:
      stdout: |
        inner
