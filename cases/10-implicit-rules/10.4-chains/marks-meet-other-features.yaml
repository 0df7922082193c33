section: 10.4
rule: >-
  The marks that make a file intermediate, or keep it from being so, hold beside the other features.
cases:
  - name: notintermediate-pattern-beats-bare-secondary
    basis: observed
    since: 4.4
    makefile: |
      .SECONDARY:
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; @echo '$@'
      %.mid: %.src ; @echo '$@'
    files:
      a.src: {age: 20}
      a.out: {age: 10}
    args: [a.out]
    expect:
      stdout: |
        a.mid
        a.out

  - name: named-intermediate-beats-the-pattern
    basis: observed
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      .INTERMEDIATE: a.mid
      %.out: %.mid ; @echo '$@'
      %.mid: %.src ; @echo '$@'
    files:
      a.src: {age: 20}
      a.out: {age: 10}
      b.src: {age: 20}
      b.out: {age: 10}
    args: [-s, a.out, b.out]
    expect:
      stdout: |
        b.mid
        b.out

  - name: named-intermediate-beats-bare-notintermediate
    basis: observed
    makefile: |
      .NOTINTERMEDIATE:
      .INTERMEDIATE: mid
      out: mid ; @echo '$@'
      mid: src ; @echo '$@'
    files:
      src: {age: 20}
      out: {age: 10}
    steps:
      - args: [-s]
        expect: {}
      - files:
          src: ""
        args: [-s]
        expect:
          stdout: |
            mid
            out

  - name: named-secondary-beats-the-pattern
    basis: observed
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      .SECONDARY: a.mid
      %.out: %.mid ; @echo '$@'
      %.mid: %.src ; @echo '$@'
    files:
      a.src: {age: 20}
      a.out: {age: 10}
      b.src: {age: 20}
      b.out: {age: 10}
    args: [-s, a.out, b.out]
    expect:
      stdout: |
        b.mid
        b.out

  - name: bare-notintermediate-keeps-every-link
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE:
      %.out: %.two ; @echo '$@' && touch $@
      %.two: %.one ; @echo '$@' && touch $@
      %.one: %.src ; @echo '$@' && touch $@
      look: ; @echo $(wildcard a.one a.two)
    files:
      a.src: ""
    steps:
      - args: [a.out]
        expect:
          stdout: |
            a.one
            a.two
            a.out
        writes: [a.one, a.out, a.two]
      - args: [look]
        expect:
          stdout: |
            a.one a.two

  - name: notintermediate-with-a-suffix-rule
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: %.mid
      .SUFFIXES: .src .mid .out
      .mid.out: ; @echo '$@'
      .src.mid: ; @echo '$@'
    files:
      a.src: {age: 20}
      a.out: {age: 10}
    args: [a.out]
    expect:
      stdout: |
        a.mid
        a.out

  - name: notintermediate-after-second-expansion
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      .NOTINTERMEDIATE: %.mid
      %.out: $$*.mid ; @echo '$@'
      %.mid: %.src ; @echo '$@'
    files:
      a.src: {age: 20}
      a.out: {age: 10}
    args: [a.out]
    expect:
      stdout: |
        a.mid
        a.out

  - name: phony-under-bare-secondary
    basis: observed
    makefile: |
      .SECONDARY:
      .PHONY: step
      out: step ; @echo '$@'
      step: ; @echo '$@'
    files:
      out: ""
    expect:
      stdout: |
        step
        out

  - name: phony-and-intermediate
    basis: observed
    makefile: |
      .INTERMEDIATE: step
      .PHONY: step
      out: step ; @echo '$@'
      step: ; @echo '$@'
    files:
      out: ""
    expect:
      stdout: |
        step
        out

  - name: force-target-under-bare-secondary
    basis: observed
    makefile: |
      .SECONDARY:
      out: force ; @echo '$@'
      force:
    files:
      out: ""
    steps:
      - args: [-s]
        expect: {}
      - args: [-B]
        expect:
          stdout: |
            out

  - name: makefile-under-bare-secondary
    basis: observed
    makefile: |
      .SECONDARY:
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: target-specific-value-is-no-mention
    basis: observed
    since: 4.4
    makefile: |
      a.mid: v = 1
      %.out: %.mid ; @echo '$@' && touch $@
      %.mid: %.src ; @echo '[$(v)]' && touch $@
      look: ; @echo '[$(wildcard a.mid)]'
    files:
      a.src: ""
    steps:
      - args: [a.out]
        expect:
          stdout: |
            [1]
            a.out
            rm a.mid
        writes: [a.out]
      - args: [look]
        expect:
          stdout: |
            []

  - name: order-only-link
    basis: observed
    makefile: |
      %.out: | %.mid ; @echo '$@' && touch $@
      %.mid: %.src ; @echo '$@' && touch $@
    files:
      a.src: ""
    args: [a.out]
    expect:
      stdout: |
        a.mid
        a.out
        rm a.mid
    writes: [a.out]

  - name: fixed-and-patterned-prerequisites
    basis: observed
    since: 4.4
    makefile: |
      %.out: %.mid fixed.mid ; @echo '$@' && touch $@
      %.mid: %.src ; @echo '$@' && touch $@
    files:
      a.src: ""
      fixed.src: ""
    args: [a.out]
    expect:
      stdout: |
        fixed.mid
        a.mid
        a.out
        rm a.mid
    writes: [a.out, fixed.mid]

  - name: fixed-prerequisite-of-an-unused-rule
    basis: observed
    makefile: |
      %.other: a.mid ; @echo '$@'
      %.out: %.mid ; @echo '$@' && touch $@
      %.mid: %.src ; @echo '$@' && touch $@
    files:
      a.src: ""
    args: [a.out]
    expect:
      stdout: |
        a.mid
        a.out
        rm a.mid
    writes: [a.out]

  - name: missing-fixed-prerequisite-is-remade
    basis: observed
    since: 4.4
    makefile: |
      %.out: fixed.mid ; @echo '$@'
      %.mid: %.src ; @echo '$@'
    files:
      fixed.src: {age: 20}
      a.out: {age: 10}
    args: [a.out]
    expect:
      stdout: |
        fixed.mid
        a.out

  - name: mentioned-peer-of-a-link
    basis: observed
    makefile: |
      %.out: %.c ; @echo '$@' && touch $@
      %.c %.h: %.src ; @touch $*.c $*.h
      other: a.h
      look: ; @echo '[$(wildcard a.c a.h)]'
    files:
      a.src: ""
    steps:
      - args: [-s, a.out]
        expect:
          stdout: |
            a.out
        writes: [a.h, a.out]
      - args: [look]
        expect:
          stdout: |
            [a.h]

  - name: both-peers-are-links
    basis: observed
    since: 4.4
    makefile: |
      %.out: %.c %.h ; @echo '$@' && touch $@
      %.c %.h: %.src ; @echo pair; touch $*.c $*.h
      look: ; @echo '[$(wildcard a.c a.h)]'
    files:
      a.src: ""
    steps:
      - args: [-s, a.out]
        expect:
          stdout: |
            pair
            a.out
        writes: [a.out]
      - args: [look]
        expect:
          stdout: |
            []

  - name: extra-prerequisite-is-no-mention
    basis: observed
    since: 4.4
    makefile: |
      a.out: .EXTRA_PREREQS = a.mid
      %.out: %.mid ; @echo '$@' && touch $@
      %.mid: %.src ; @echo '$@' && touch $@
    files:
      a.src: ""
    args: [a.out]
    expect:
      stdout: |
        a.mid
        a.out
        rm a.mid
    writes: [a.out]

  - name: existing-secondary-file-is-newer
    makefile: |
      .SECONDARY: mid
      out: mid ; @echo '$@'
      mid: src ; @echo '$@'
    files:
      src: {age: 30}
      out: {age: 20}
      mid: {age: 10}
    expect:
      stdout: |
        out

  - name: what-if-on-a-missing-link
    basis: observed
    makefile: |
      .SECONDARY: mid
      out: mid ; @echo '$@'
      mid: src ; @echo '$@'
    files:
      src: {age: 30}
      out: {age: 20}
    args: [-W, mid]
    expect:
      stdout: |
        out

  - name: silent-target-hides-the-removal
    basis: observed
    makefile: |
      .SILENT:
      %.out: %.mid ; @echo '$@' && touch $@
      %.mid: %.src ; @echo '$@' && touch $@
    files:
      a.src: ""
    args: [a.out]
    expect:
      stdout: |
        a.mid
        a.out
    writes: [a.out]

  - name: intermediate-default-goal-is-removed
    basis: observed
    makefile: |
      .INTERMEDIATE: out
      out: ; @echo '$@' && touch $@
    expect:
      stdout: |
        out
        rm out

  - name: secondary-file-found-by-directory-search
    basis: observed
    makefile: |
      VPATH = d
      .SECONDARY: mid
      out: mid ; @echo '$@ [$^]'
      mid: src ; @echo '$@ [$^]'
    files:
      d/mid: {age: 30}
      out: {age: 20}
      src: {age: 10}
    expect:
      stdout: |
        mid [src]
        out [mid]
