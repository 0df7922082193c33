section: 10.7
rule: >-
  A suffix rule acts as its pattern rule does, under every option and mark.
cases:
  - name: double-colon-target-without-a-recipe
    section: 4.13
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo $< to $@
      x.out:: extra
    files:
      x.in: {age: 30}
      x.out: {age: 20}
      extra: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        x.in to x.out

  - name: written-with-two-colons
    basis: observed
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out:: ; @echo $< to $@
    files: {x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        x.in to x.out

  - name: written-as-a-group
    basis: observed
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.mid .in.out &: ; @echo $< to $@
    files: {x.in: {age: 10}}
    args: [x.mid, x.out]
    expect:
      stdout: |
        x.in to x.mid
        x.in to x.out

  - name: beats-the-default-recipe
    section: 10.6
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo $< to $@
      .DEFAULT: ; @echo default $@
    files: {x.in: {age: 10}}
    steps:
      - args: [x.out]
        expect:
          stdout: |
            x.in to x.out
      - args: [y.out]
        expect:
          stdout: |
            default y.out

  - name: directory-search
    section: 4.5.5
    makefile: |
      .SUFFIXES: .in .mid .out
      VPATH = src
      .in.out: ; @echo $< to $@ for $*
    files: {src/x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        src/x.in to x.out for x

  - name: order-only-prerequisite-of-the-target
    section: 10.5.3
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo '[$^] [$|]'
      x.out: | dir
      dir: ; @echo dir
    files: {x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        dir
        [x.in] [dir]

  - name: extra-prerequisite-of-the-target
    since: 4.3
    section: 6.14
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo '[$^]'
      x.out: .EXTRA_PREREQS = tool
    files:
      x.in: {age: 30}
      x.out: {age: 20}
      tool: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        [x.in]

  - name: global-extra-prerequisite
    since: 4.3
    basis: observed
    makefile: |
      .SUFFIXES: .in .mid .out
      .EXTRA_PREREQS = tool
      .in.out: ; @echo $< to $@
      x.out:
      tool: ; @echo tool
    files: {x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        tool
        x.in to x.out
      stderr: |
        {{lines}}

  - name: not-for-a-phony-target
    section: 4.6
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo $< to $@
      .PHONY: x.out
    files:
      x.in: {age: 10}
      y.in: {age: 10}
    steps:
      - args: [x.out]
        expect:
          stdout: |
            make: Nothing to be done for 'x.out'.
      - args: [y.out]
        expect:
          stdout: |
            y.in to y.out

  - name: secondary-link
    section: 10.4
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.mid: ; @touch $@
      .mid.out: ; @touch $@
      .SECONDARY: x.mid
    files: {x.in: {age: 10}}
    steps:
      - args: [x.out]
        expect: {files: {x.mid: "", x.out: ""}}
      - remove: [x.mid]
        args: [x.out]
        expect:
          stdout: |
            make: 'x.out' is up to date.

  - name: precious-pattern
    section: 4.9
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.mid: ; @touch $@
      .mid.out: ; @touch $@
      .PRECIOUS: %.mid
    files: {x.in: {age: 10}}
    args: [x.out]
    expect: {files: {x.mid: "", x.out: ""}}

  - name: times-given-by-options
    section: 9.8
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo $< to $@
    files:
      x.in: {age: 20}
      x.out: {age: 10}
    steps:
      - args: [-B, x.out]
        expect:
          stdout: |
            x.in to x.out
      - args: [-W, x.in, x.out]
        expect:
          stdout: |
            x.in to x.out

  - name: instead-of-running
    section: 9.3
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @echo $< to $@
    files: {x.in: {age: 10}}
    steps:
      - args: [-n, x.out]
        expect:
          stdout: |
            echo x.in to x.out
      - args: [-q, x.out]
        expect: {status: 1, exact: [status]}
      - args: [-t, x.out]
        expect:
          stdout: |
            touch x.out
          files: {x.out: ""}
      - args: [-q, x.out]
        expect: {}

  - name: ignore-names-the-rule-in-vain
    basis: observed
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @exit 1
      .IGNORE: .in.out y.out
    files:
      x.in: {age: 10}
      y.in: {age: 10}
    steps:
      - args: [x.out]
        expect:
          stderr: |
            make: *** [Makefile:2: x.out] Error 1
          status: 2
      - args: [y.out]
        expect:
          stderr: |
            make: [Makefile:2: y.out] Error 1 (ignored)

  - name: delete-on-error
    section: 4.9
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out: ; @touch $@; exit $(s)
      .DELETE_ON_ERROR:
    files: {x.in: {age: 10}}
    steps:
      - args: [x.out, s=1]
        expect:
          stderr: |
            make: *** [Makefile:2: x.out] Error 1
            make: *** Deleting file 'x.out'
          status: 2
          absent: [x.out]
      - args: [x.out, s=0]
        expect: {files: {x.out: ""}}

  - name: remakes-a-makefile
    section: 3.5
    makefile: |
      .SUFFIXES: .in .mk
      all: ; @echo '[$(v)]'
      include v.mk
      .in.mk: ; @cp $< $@
    files:
      v.in: |
        v = made
    expect:
      stdout: |
        [made]
    writes: [v.mk]
