section: 6.12
rule: >-
  Target-specific and pattern-specific values reach the recipe and the prerequisites, whatever kind of rule
  gives them.
cases:
  - name: pattern-with-two-targets
    rule: The recipe of a pattern rule with two targets sees the values of the target that caused it to run.
    basis: observed
    makefile: |
      x.a: v = own
      %.b: v = pattern
      %.a %.b: ; @echo '$@ [$(v)]'
    steps:
      - args: [x.a]
        expect:
          stdout: |
            x.a [own]
      - args: [x.b]
        expect:
          stdout: |
            x.b [pattern]

  - name: suffix-rule
    cites: [6.12/2, 6.12/12, 10.5.3/12, 6.11/4, 9.2/8, 10.7/8, 10.7/14, 10.7/25]
    makefile: |
      .SUFFIXES: .in .out
      x.out: v = own
      %.out: v = pattern
      .in.out: ; @echo '$@ [$(v)]'
    files:
      x.in: {age: 10}
      y.in: {age: 10}
    steps:
      - args: [x.out]
        expect:
          stdout: |
            x.out [own]
      - args: [y.out]
        expect:
          stdout: |
            y.out [pattern]

  - name: static-pattern-stem-is-the-rules
    cites: [6.12/2, 6.2.1/3, 10.5.3/34, 10.5.3/12, 10.5.3/37, 4.12.1/5]
    rule: In a pattern-specific value, `$*` is the stem of the rule and not of the variable's pattern.
    makefile: |
      x%: v = $*
      xy.out: %.out: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        xy.out [xy]

  - name: group-takes-the-triggers-pattern
    rule: The recipe of grouped targets sees the values of the target that caused it to run.
    basis: observed
    makefile: |
      %.a: v = first
      %.b: v = second
      x.a x.b &: ; @echo '$@ [$(v)]'
    steps:
      - args: [x.b]
        expect:
          stdout: |
            x.b [second]
      - args: [x.a]
        expect:
          stdout: |
            x.a [first]

  - name: default-recipe
    cites: [6.12/2, 4.9/6, 10.5.3/12, 9.2/8, 6.5/12]
    makefile: |
      %.a: v = pattern
      .DEFAULT: ; @echo '$@ [$(v)]'
    steps:
      - args: [x.a]
        expect:
          stdout: |
            x.a [pattern]
      - args: [x.b]
        expect:
          stdout: |
            x.b []

  - name: archive-member
    cites: [6.11/4, 6.11/5, 11.1/1, 10.5.3/15, 9.2/8, 10.5.1/8, 6.5/12, 11.2/2]
    section: 6.11
    makefile: |
      lib.a(m.o): v = own
      (%.o): ; @echo '$% [$(v)]'
    steps:
      - args: ["lib.a(m.o)"]
        expect:
          stdout: |
            m.o [own]
      - args: ["lib.a(n.o)"]
        expect:
          stdout: |
            n.o []

  - name: phony-target
    cites: [6.12/2, 10.5.3/12, 4.9/3]
    makefile: |
      .PHONY: x.a
      %.a: v = pattern
      x.a: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        x.a [pattern]

  - name: order-only-prerequisite
    cites: [6.12/2, 6.13/1, 10.5.3/12, 4.3/5]
    makefile: |
      %.a: v = pattern
      x.a: | dir ; @echo '$@ [$(v)]'
      dir: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        dir [pattern]
        x.a [pattern]

  - name: library-inherits
    cites: [4.5.6/4, 4.2/15, 6.11/15, 10.5.3/12]
    makefile: |
      prog: v = own
      prog: -lown ; @:
      libown.a: in ; @echo '$@ [$(v)]'
    files:
      libown.a: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        libown.a [own]

  - name: secondary-file-inherits
    cites: [6.11/15, 10.4/13, 10.5.3/12, 4.2/15, 4.3/2, 4.9/18, 4.9/24]
    section: 6.11
    makefile: |
      .SECONDARY: mid
      out: v = own
      out: mid ; @echo '$@ [$(v)]'
      mid: in ; @echo '$@ [$(v)]'
    files:
      out: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        mid [own]
        out [own]

  - name: extra-prerequisites-by-pattern
    cites: [6.14/55, 6.12/2, 10.5.3/12, 4.3/2]
    rule: A pattern-specific `.EXTRA_PREREQS` adds prerequisites to the matching targets.
    erratum: extra-prereqs-by-pattern
    note: The manual adds the words of `.EXTRA_PREREQS` to each target for which it is set. GNU make ignores a pattern-specific value.
    makefile: |
      %.a: .EXTRA_PREREQS = tool
      x.a: ; @echo $@
      tool: ; @echo $@
    expect:
      stdout: |
        tool
        x.a
    gnu:
      stdout: |
        x.a

  - name: remade-makefile
    cites: [6.12/2, 3.5/5, 3.5/6, 10.5.3/12, 3.3/1, 3.3/22, 6.5/12]
    makefile: |
      include v.mk
      %.mk: v = pattern
      all: ; @echo '[$(made)] [$(v)]'
      v.mk: ; @echo 'made = $(v)' >$@
    expect:
      stdout: |
        [pattern] []
    writes: [v.mk]

  - name: exported-to-a-sub-make
    basis: observed
    makefile: |
      %.a: export v = $@
      x.a: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        sub [x.a]

  - name: parallel-branches-keep-their-own
    cites: [6.11/15, 6.12/2, 6.13/1, 10.5.3/12, 5.4/3, 4.3/2]
    section: 6.11
    makefile: |
      all: x.a x.b
      x.a: v = own
      %.b: v = pattern
      x.a: a2
      x.b: b2
      a2: a1
      b2: b1
      a1 b1: ; @:
      a2 b2: ; @echo '$@ [$(v)]'
    args: [-j2]
    expect:
      stdout: |
        a2 [own]
        b2 [pattern]
      any_order: true

  - name: held-back-by-wait
    cites: [6.12/2, 6.13/1, 5.4.1/15, 10.5.3/12, 5.4/3, 4.3/2]
    since: 4.4
    makefile: |
      %.a: v = pattern
      x.a: one .WAIT two
      one two: ; @echo '$@ [$(v)]'
    args: [-j2]
    expect:
      stdout: |
        one [pattern]
        two [pattern]

  - name: shuffle-changes-the-parent
    rule: Under `--shuffle=reverse` a shared prerequisite inherits from its last parent.
    basis: quirk
    note: The result rests on which parent GNU make visits first under `--shuffle`, an option meant to expose such reliance.
    since: 4.4
    makefile: |
      all: a b
      a: v = first
      b: v = second
      a b: shared
      shared: ; @echo '$@ [$(v)]'
    steps:
      - args: [--shuffle=reverse]
        expect:
          stdout: |
            shared [second]
      - expect:
          stdout: |
            shared [first]

  - name: failed-sibling-leaves-nothing-behind
    cites: [6.11/5, 5.5/18, 10.5.3/12, 9.5/1, 4.3/2, 6.5/12]
    rule: Under `-k`, the values of a target that failed do not reach the next target.
    section: 6.11
    makefile: |
      all: bad good
      bad: v = own
      bad: ; @exit $(s)
      good: ; @echo '$@ [$(v)]'
    steps:
      - args: [-k, s=1]
        expect:
          stdout: |
            good []
          stderr: |
            make: *** [Makefile:3: bad] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
      - args: [-k, s=0]
        expect:
          stdout: |
            good []

  - name: pattern-is-matched-before-directory-search
    basis: quirk
    note: No real makefile has pattern-specific values for both a name and the path where directory search finds it.
    rule: Pattern-specific values are chosen by the target's name, not by the path that directory search found.
    makefile: |
      VPATH = old
      x%: v = short
      old/%: v = long
      x.out: in ; @echo '$@ [$(v)]'
    files:
      old/x.out: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        x.out [short]

  - name: appended-once-in-a-secondary-file
    cites: [6.12/2, 6.12/5, 6.6/6, 10.5.3/12, 4.2/15, 4.3/2, 4.9/25, 4.9/24, 10.4/13]
    rule: A pattern-specific `+=` is applied once to a secondary file.
    makefile: |
      .SECONDARY:
      %.mid: v += pattern
      x.out: x.mid ; @:
      x.mid: x.in ; @echo '$@ [$(v)]'
    files:
      x.out: {age: 20}
      x.in: {age: 10}
    expect:
      stdout: |
        x.mid [pattern]
