section: 4.5.3
rule: >-
  A file that directory search finds is the same file under every option.
cases:
  - name: question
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
    since: 4.4.1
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
    since: 4.4.1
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
