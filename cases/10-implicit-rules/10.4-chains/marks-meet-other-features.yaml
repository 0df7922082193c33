section: 10.4
rule: >-
  The marks that make a file intermediate, or keep it from being so, hold beside the other features.
cases:
  - name: notintermediate-pattern-beats-bare-secondary
    rule: A pattern of `.NOTINTERMEDIATE` wins over a `.SECONDARY` without prerequisites.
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
    rule: A name in `.INTERMEDIATE` wins over a pattern of `.NOTINTERMEDIATE`.
    basis: quirk
    note: The makefile gives one file two opposite marks, and the manual promises each.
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
    rule: A name in `.INTERMEDIATE` wins over a `.NOTINTERMEDIATE` without prerequisites.
    basis: quirk
    note: The makefile gives one file two opposite marks, and the manual promises each.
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
    rule: A name in `.SECONDARY` wins over a pattern of `.NOTINTERMEDIATE`.
    basis: quirk
    note: The makefile gives one file two opposite marks, and the manual promises each.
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
    cites: [10.4/24, 10.4/28, 10.5.3/12, 10.5.1/8, 4.4.3/4, 9.2/8, 10.4/6, 4.4.3/8]
    rule: '`.NOTINTERMEDIATE` without prerequisites keeps every file of a chain.'
    since: 4.4.1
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
    cites: [10.4/12, 10.4/23, 10.7/8, 10.5.3/12, 10.7/24, 9.2/8, 4.2/15, 10.7/14, 10.4/6]
    rule: A pattern of `.NOTINTERMEDIATE` also applies to the target of a suffix rule.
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
    cites: [10.4/12, 10.4/23, 3.9/39, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15, 3.9/40, 3.9/37, 3.9/4]
    rule: A pattern of `.NOTINTERMEDIATE` applies to a name from a second expansion.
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
    rule: A phony prerequisite of a pattern rule still forces its target under a `.SECONDARY` without prerequisites.
    basis: observed
    makefile: |
      .SECONDARY:
      .PHONY: step
      %.out: step ; @echo '$@'
      step: ; @echo '$@'
    files:
      n.out: {age: 0}
    args: [n.out]
    expect:
      stdout: |
        step
        n.out

  - name: phony-and-intermediate
    rule: A target that is both phony and intermediate still forces its dependent.
    basis: quirk
    note: No real makefile calls one target both phony and intermediate.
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
    rule: Under a `.SECONDARY` without prerequisites, a force target forces nothing.
    basis: quirk
    note: The manual's rules for force targets and for missing secondary files disagree here, and makefiles work around the result.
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
    rule: A missing included makefile is made under a `.SECONDARY` without prerequisites.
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
    rule: A file with only a target-specific value is still intermediate.
    basis: quirk
    note: The manual does not say whether a target-specific value mentions the file, and no makefile relies on the deletion.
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
    rule: An order-only prerequisite of a pattern rule can be an intermediate file.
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
    basis: quirk
    note: GNU make happens to make the intermediate file after a later prerequisite, and no makefile relies on that order.
    rule: Of a pattern rule's prerequisites, the one with a `%` is intermediate and the one without is not.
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
    cites: [10.4/20, 10.5.1/11, 10.5.3/12, 10.4/6, 9.2/8, 10.5.1/8]
    rule: A file that a pattern rule names as a prerequisite is not intermediate, even if that rule is not used.
    erratum: mentioned-file-removed
    note: The manual says that a file that is mentioned as a prerequisite cannot be intermediate. GNU make deletes it if the mention is in a pattern rule that this run does not use.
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
      files: {a.mid: ""}
    gnu:
      stdout: |
        a.mid
        a.out
        rm a.mid
      files: {}
      absent: [a.mid]
    writes: [a.out]

  - name: missing-fixed-prerequisite-is-remade
    cites: [10.4/12, 10.4/20, 10.5.1/11, 10.5.3/12, 9.2/8, 4.2/15, 10.5.1/8, 10.8/23, 10.8/24]
    rule: A missing prerequisite that a pattern rule names without a `%` is remade.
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
    rule: A mentioned file is kept when its recipe also made an intermediate file.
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
    rule: Two intermediate files of one recipe are made once and both deleted.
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
    cites: [10.4/20, 6.14/55, 6.14/56, 10.5.3/12, 10.5.1/8, 6.11/4, 10.4/6, 9.2/8]
    rule: A file that `.EXTRA_PREREQS` names is not intermediate.
    erratum: mentioned-file-removed
    note: The manual makes a word of `.EXTRA_PREREQS` a prerequisite in all but the automatic variables, so it cannot be intermediate. GNU make deletes it.
    since: 4.2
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
      files: {a.mid: ""}
    gnu:
      stdout: |
        a.mid
        a.out
        rm a.mid
      files: {}
      absent: [a.mid]
    writes: [a.out]

  - name: existing-secondary-file-is-newer
    cites: [10.4/10, 10.4/27, 4.2/15, 10.5.3/12, 10.4/9, 10.4/26]
    rule: A secondary file that exists and is newer causes its dependent to be remade.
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
    cites: [9.3/32, 9.8/116, 9.8/118, 10.5.3/12, 4.9/18, 4.2/15]
    rule: '`-W` on a missing secondary file remakes what depends on it, and not the file.'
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
    rule: Under `.SILENT`, an intermediate file is deleted without an `rm` line.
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
    rule: An intermediate file is deleted even if it is the default goal.
    basis: quirk
    note: No real makefile marks its default goal as intermediate.
    makefile: |
      .INTERMEDIATE: out
      out: ; @echo '$@' && touch $@
    expect:
      stdout: |
        out
        rm out

  - name: secondary-file-found-by-directory-search
    cites: [10.4/9, 10.4/27, 4.5.3/10, 10.5.3/12, 10.5.3/26, 4.5.1/3, 4.2/15, 4.3/2, 10.4/26, 4.5.4/4, 4.3/4]
    rule: An out-of-date secondary file that directory search finds is remade locally.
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
