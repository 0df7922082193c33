section: 5.4.1
rule: >-
  `.WAIT` and `.NOTPARALLEL` order the prerequisites in every kind of rule, and `.WAIT` is never a file.
cases:
  - name: first-last-and-doubled
    cites: [5.4.1/15, 5.4.1/22, 10.5.3/12, 10.5.3/18, 10.5.3/31, 4.3/2]
    rule: '`.WAIT` may stand first, last or twice in a row.'
    since: 4.4
    makefile: |
      all: .WAIT a .WAIT .WAIT b .WAIT ; @echo '[$<] [$+]'
      a: ; @sh linger; echo '$@'
      b: ; @echo '$@'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j3]
    expect:
      stdout: |
        a
        b
        [a] [a b]

  - name: double-colon-rule
    cites: [5.4.1/15, 5.4.1/22, 10.5.3/12, 10.5.3/26, 4.13/7, 4.3/2]
    rule: '`.WAIT` orders the prerequisites of a double-colon rule.'
    since: 4.4
    makefile: |
      all:: a .WAIT b ; @echo '$@ [$^]'
      a: ; @sh linger; echo '$@'
      b: ; @echo '$@'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2]
    expect:
      stdout: |
        a
        b
        all [a b]

  - name: grouped-targets
    cites: [5.4.1/15, 5.4.1/22, 4.10/19, 4.10/23, 10.5.3/12, 10.5.3/26, 9.2/9, 4.10/18, 4.3/2]
    rule: '`.WAIT` orders the prerequisites of grouped targets.'
    since: 4.4
    makefile: |
      x y &: a .WAIT b ; @echo '$@ [$^]'
      a: ; @sh linger; echo '$@'
      b: ; @echo '$@'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2, x, y]
    expect:
      stdout: |
        a
        b
        x [a b]
        make: 'y' is up to date.

  - name: remaking-a-makefile
    cites: [5.4.1/15, 3.5/4, 3.5/6, 10.5.3/12, 4.3/2, 3.3/1, 3.3/22, 3.5/5]
    rule: '`.WAIT` orders the prerequisites of a makefile that is remade.'
    since: 4.4
    makefile: |
      include gen.mk
      all: ; @echo '$@'
      gen.mk: a .WAIT b ; @touch $@
      a: ; @sh linger; echo '$@' && touch $@
      b: ; @echo '$@' && touch $@
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2]
    expect:
      stdout: |
        a
        b
        all
    writes: [a, b, gen.mk]

  - name: not-given-to-the-default-recipe
    cites: [5.4.1/14, 5.4.1/23, 4.9/6, 10.5.3/12]
    rule: The recipe of `.DEFAULT` is not run for `.WAIT`.
    since: 4.4
    makefile: |
      all: a .WAIT b
      .DEFAULT: ; @echo '$@'
    expect:
      stdout: |
        a
        b
      any_order: true

  - name: second-expansion-in-a-pattern-rule
    cites: [5.4.1/15, 5.4.1/22, 4.9/26, 10.5.3/12, 10.5.3/26, 3.9/7, 9.2/8, 10.5.1/15]
    rule: A `.WAIT` that second expansion yields orders the prerequisites of a pattern rule.
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      v = a .WAIT b
      %.out: $$(v) ; @echo '$@ [$^]'
      a: ; @sh linger; echo '$@'
      b: ; @echo '$@'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2, x.out]
    expect:
      stdout: |
        a
        b
        x.out [a b]

  - name: pattern-rule-in-a-directory
    cites: [5.4.1/15, 5.4.1/22, 10.5.3/12, 10.5.3/26, 10.5.4/7, 10.5.4/8, 9.2/8, 4.3/2, 10.5.1/10]
    rule: The target's directory is not put in front of a `.WAIT` in a pattern rule.
    since: 4.4
    makefile: |
      %.out: %.a .WAIT %.b ; @echo '$@ [$^]'
      d/x.a: ; @sh linger; echo '$@'
      d/x.b: ; @echo '$@'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2, d/x.out]
    expect:
      stdout: |
        d/x.a
        d/x.b
        d/x.out [d/x.a d/x.b]

  - name: hidden-from-second-expansion
    basis: quirk
    note: No real makefile computes deferred prerequisites from a list that holds `.WAIT`.
    rule: '`$$^` in a second expansion does not hold `.WAIT`.'
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: a .WAIT b
      all: $$(addsuffix 2,$$^)
      a b a2 b2: ; @echo '$@'
    expect:
      stdout: |
        a
        b
        a2
        b2

  - name: among-extra-prerequisites
    rule: A `.WAIT` in `.EXTRA_PREREQS` is not taken for a file.
    basis: quirk
    note: The manual does not say whether `.WAIT` is special in `.EXTRA_PREREQS`, and real makefiles do not put it there.
    since: 4.4
    makefile: |
      all: .EXTRA_PREREQS = a .WAIT b
      all: ; @echo '$@ [$^]'
      a b: ; @echo '$@'
    expect:
      stdout: |
        a
        b
        all []

  - name: touch-creates-no-file-for-it
    rule: '`-t` creates no file named `.WAIT`.'
    basis: observed
    since: 4.4
    makefile: |
      all: a .WAIT b
      a b: ; @echo '$@'
    args: [-t]
    expect:
      stdout: |
        touch a
        touch b
    writes: [a, b]

  - name: notparallel-double-colon-rules
    rule: '`.NOTPARALLEL` orders the prerequisites of each double-colon rule of its target.'
    basis: observed
    makefile: |
      .NOTPARALLEL: all
      all:: a b ; @echo '$@ [$^]'
      all:: c d ; @echo '$@ [$^]'
      a: ; @sh linger; echo '$@'
      b c d: ; @echo '$@'
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j4]
    expect:
      stdout: |
        a
        b
        all [a b]
        c
        d
        all [c d]

  - name: notparallel-while-makefiles-are-remade
    cites: [5.4.1/5, 3.5/6, 10.5.3/12, 3.3/1, 3.3/22, 3.5/5]
    rule: '`.NOTPARALLEL` also holds while makefiles are remade.'
    makefile: |
      .NOTPARALLEL:
      include a.mk b.mk
      all: ; @echo '$@'
      a.mk b.mk: ; @mkdir lock && sh linger && touch $@ && rmdir lock
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-j2]
    expect:
      stdout: |
        all
    writes: [a.mk, b.mk]
