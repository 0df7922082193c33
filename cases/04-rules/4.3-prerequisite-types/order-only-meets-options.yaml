section: 4.3
rule: >-
  An order-only prerequisite is updated under every option and mark, and never makes its target out of date.
cases:
  - name: dry-run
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
    since: 4.4.1
    makefile: |
      .NOTINTERMEDIATE: %.dir
      %.out: | %.dir ; @echo out
      %.dir: ; @touch $@
    files: {x.out: {age: 10}}
    args: [x.out]
    expect: {files: {x.dir: ""}}

  - name: directory-of-a-makefile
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
