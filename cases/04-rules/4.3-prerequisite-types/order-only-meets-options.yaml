section: 4.3
rule: >-
  An order-only prerequisite is updated under every option and mark, and never makes its target out of date.
cases:
  - name: dry-run
    cites: [4.3/5, 4.3/11, 9.3/5, 5.2/7, 4.2/15, 4.3/7]
    rule: '`-n` prints the recipe of a stale order-only prerequisite, and not that of its target.'
    makefile: |
      out: | dir ; @echo out
      dir: in ; @echo dir
    files:
      dir: {age: 30}
      out: {age: 20}
      in: {age: 10}
    args: [-n]
    expect:
      stdout: |
        echo dir

  - name: touch
    cites: [4.3/5, 4.3/11, 9.3/18, 9.3/19, 4.2/15, 4.3/7]
    rule: '`-t` touches a stale order-only prerequisite, and not its target.'
    makefile: |
      out: | dir ; @echo out
      dir: in ; @echo dir
    files:
      dir: {age: 30}
      out: {age: 20}
      in: {age: 10}
    args: [-t]
    expect:
      stdout: |
        touch dir
      files: {out: ""}
    writes: [dir]

  - name: old-file
    cites: [4.3/5, 9.8/62, 4.2/15, 4.3/7]
    rule: '`-o` keeps an order-only prerequisite from being remade.'
    section: 9.8
    makefile: |
      out: | dir ; @echo out
      dir: in ; @echo dir
    files:
      dir: {age: 20}
      in: {age: 10}
    steps:
      - args: [-o, dir]
        expect:
          stdout: |
            out
      - expect:
          stdout: |
            dir
            out

  - name: library
    cites: [4.3/11, 4.5.6/4, 10.5.3/33, 4.2/15, 4.3/7, 4.5.6/5]
    rule: An order-only `-lNAME` is looked for, but its time does not count.
    section: 4.5.6
    makefile: |
      out: | -lown ; @echo '[$|]'
    files:
      out: {age: 20}
      libown.a: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - remove: [out]
        expect:
          stdout: |
            [libown.a]

  - name: missing-secondary-file
    rule: A missing secondary file that is order-only is made only when its target is.
    basis: observed
    makefile: |
      .SECONDARY: dir
      out: | dir ; @echo out
      dir: in ; @echo dir
    files:
      in: {age: 20}
      out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - remove: [out]
        expect:
          stdout: |
            dir
            out

  - name: notintermediate-file
    cites: [4.3/5, 4.3/11, 4.9/17, 10.5.3/12, 10.5.1/8, 10.4/12, 4.2/15, 9.2/8, 4.3/7]
    rule: A missing order-only file that `.NOTINTERMEDIATE` covers is made and kept, although its target is up to date.
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.dir
      %.out: | %.dir ; @echo out
      %.dir: ; @touch $@
    files: {x.out: {age: 10}}
    args: [x.out]
    expect: {files: {x.dir: ""}}

  - name: directory-of-a-makefile
    cites: [4.3/15, 3.5/5, 3.5/6, 10.5.3/12, 3.3/1, 3.3/22, 4.3/7, 4.3/5, 4.3/11]
    rule: The order-only directory of an included file is made first, and its time does not remake the file.
    makefile: |
      all: ; @echo '[$(v)]'
      include dir/v.mk
      dir/v.mk: | dir ; @echo 'v = made' >$@; echo remade
      dir: ; @mkdir $@
    steps:
      - expect:
          stdout: |
            remade
            [made]
          files:
            dir/v.mk: |
              v = made
      - age: {dir/v.mk: 60}
        expect:
          stdout: |
            [made]
