section: 10.7
rule: >-
  A suffix rule acts as its pattern rule does, under every option and mark.
cases:
  - name: double-colon-target-without-a-recipe
    cites: [4.13/14, 10.8/4, 10.5.3/19, 10.5.3/12, 10.7/24, 9.2/8, 4.2/15, 10.7/14, 10.7/8, 4.13/6]
    rule: A suffix rule gives its recipe to a double-colon rule that has none.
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
    basis: quirk
    note: The manual has no suffix rule with two colons, and real makefiles write one colon.
    rule: A suffix rule may be written with two colons.
    makefile: |
      .SUFFIXES: .in .mid .out
      .in.out:: ; @echo $< to $@
    files: {x.in: {age: 10}}
    args: [x.out]
    expect:
      stdout: |
        x.in to x.out

  - name: written-as-a-group
    rule: Suffix rules that are written as a group are still separate rules.
    basis: quirk
    note: No real makefile writes suffix rules as grouped targets.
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
    cites: [10.8/4, 10.8/27, 10.5.3/12, 10.5.3/18, 10.7/24, 9.2/8, 10.7/14, 10.7/8]
    rule: A suffix rule is preferred to `.DEFAULT`.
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
    cites: [4.5.5/1, 4.5.5/5, 10.7/8, 10.5.3/12, 10.5.3/18, 10.7/24, 10.5.3/34, 9.2/8, 10.7/14, 4.5.1/3, 10.5.3/35]
    rule: Directory search finds the source of a suffix rule, and leaves the stem alone.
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
    cites: [10.5.3/30, 10.5.3/33, 10.1/8, 10.5.3/26, 10.7/24, 9.2/8, 10.7/14, 10.7/8, 4.3/7]
    rule: A target that a suffix rule makes keeps its own order-only prerequisites.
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
    cites: [6.14/55, 6.14/56, 10.7/8, 10.5.3/26, 10.7/24, 6.11/4, 9.2/8, 4.2/15, 10.7/14]
    rule: '`.EXTRA_PREREQS` of a target makes a suffix rule run, and stays out of `$^`.'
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
    rule: A suffix rule still applies under a global `.EXTRA_PREREQS`.
    basis: observed
    since: 4.3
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
    cites: [4.6/23, 10.8/4, 10.5.3/12, 10.5.3/18, 10.7/24, 9.2/8, 10.7/14, 10.7/8]
    rule: A suffix rule is not used for a phony target.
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
    cites: [10.4/25, 10.4/26, 10.8/4, 10.5.3/12, 10.7/24, 9.2/8, 4.2/15, 10.7/14, 10.7/8, 10.4/6, 10.4/13, 10.4/14, 10.4/27]
    rule: A secondary file between two suffix rules is kept, and is not missed.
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
    cites: [4.9/12, 10.7/8, 10.5.3/12, 10.7/24, 9.2/8, 10.7/14, 10.4/6]
    rule: A pattern of `.PRECIOUS` keeps the intermediate file of a suffix rule.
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
    cites: [9.8/4, 9.8/118, 10.7/8, 10.5.3/12, 10.5.3/18, 10.7/24, 9.2/8, 10.7/14]
    rule: '`-B` and `-W` make a suffix rule run.'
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
    cites: [9.3/5, 9.3/18, 9.3/22, 10.7/8, 10.5.3/12, 10.5.3/18, 10.7/24, 9.3/19, 9/9, 9.2/8, 10.7/14, 5.2/7]
    rule: '`-n`, `-q` and `-t` apply to a suffix rule.'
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
    rule: '`.IGNORE` applies to a file that it names, and not to a suffix rule.'
    basis: quirk
    note: A makefile that names a suffix rule in `.IGNORE` wants its errors ignored, so none relies on the failure.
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
    cites: [4.9/27, 10.7/8, 10.5.3/12, 10.7/24, 9.5/1, 9.6/1, 9.2/8, 5.5/3, 9/8, 10.7/14]
    rule: '`.DELETE_ON_ERROR` deletes the target of a suffix rule that fails.'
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
    cites: [3.5/5, 3.5/6, 10.8/4, 10.5.3/12, 10.5.3/18, 10.7/24, 3.3/1, 3.3/22, 10.7/14, 10.7/8]
    rule: A suffix rule can make an included makefile.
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
