section: 9.8
rule: >-
  Shuffling changes only the order of updating, and a random order can be repeated from its seed.
since: 4.4
cases:
  - name: random-seed-is-in-makeflags
    basis: quirk
    note: The case pins the place of the seed in `MAKEFLAGS`, which the manual leaves free.
    rule: A random shuffle puts its seed at the end of `MAKEFLAGS`, whether an argument or the environment asks for it.
    makefile: |
      all: ; @echo "$$MAKEFLAGS" | grep -c -e '--shuffle=[0-9][0-9]*$$'
    steps:
      - args: [--shuffle]
        expect:
          stdout: |
            1
      - env: {MAKEFLAGS: --shuffle=random}
        expect:
          stdout: |
            1

  - name: argument-cancels-the-environment
    rule: '`--shuffle=none` cancels a shuffle that the environment asks for.'
    basis: observed
    makefile: |
      all: a b
      a b: ; @echo '$@'
    steps:
      - env: {MAKEFLAGS: --shuffle=reverse}
        expect:
          stdout: |
            b
            a
      - env: {MAKEFLAGS: --shuffle=reverse}
        args: [--shuffle=none]
        expect:
          stdout: |
            a
            b

  - name: automatic-variables-keep-their-order
    rule: Shuffling leaves the order of `$^`, `$+`, `$?` and `$|` as it was written.
    basis: observed
    makefile: |
      all: a b a | c d ; @echo '[$<] [$^] [$+] [$?] [$|]'
      a b c d: ;
    args: [--shuffle=reverse]
    expect:
      stdout: |
        [a] [a b] [a b a] [a b] [c d]

  - name: second-expansion
    cites: [9.8/92, 9.8/100, 3.9/4, 10.5.3/31, 10.5.3/12, 10.5.3/26]
    rule: Prerequisites from a second expansion are shuffled too.
    makefile: |
      .SECONDEXPANSION:
      v = a b c
      all: $$(v) ; @echo '$@ [$^]'
      a b c: ; @echo '$@'
    args: [--shuffle=reverse]
    expect:
      stdout: |
        c
        b
        a
        all [a b c]

  - name: second-expansion-in-a-pattern-rule
    cites: [9.8/92, 9.8/100, 3.9/39, 10.5.3/31, 10.5.3/12, 10.5.3/26, 10.5.1/8, 9.2/8, 3.9/40, 3.9/37, 3.9/4]
    rule: The prerequisites that a pattern rule gets from a second expansion are shuffled too.
    makefile: |
      .SECONDEXPANSION:
      %.out: $$*.a $$*.b ; @echo '$@ [$^]'
      x.a x.b: ; @echo '$@'
    args: [--shuffle=reverse, x.out]
    expect:
      stdout: |
        x.b
        x.a
        x.out [x.a x.b]

  - name: pattern-and-explicit-prerequisites
    basis: quirk
    note: Nothing relies on where a shuffle puts an implicit prerequisite among the explicit ones.
    rule: The prerequisites of a pattern rule and the explicit ones are shuffled as one list.
    makefile: |
      x.out: c
      %.out: %.a %.b ; @echo '$@ [$^]'
      x.a x.b c: ; @echo '$@'
    args: [--shuffle=reverse]
    expect:
      stdout: |
        c
        x.b
        x.a
        x.out [x.a x.b c]

  - name: double-colon-rules-keep-their-order
    cites: [9.8/100, 4.13/10, 4.13/11, 10.5.3/12, 4.3/2]
    rule: Double-colon rules run in their order, and the prerequisites of each are shuffled.
    erratum: shuffle-skips-later-rules
    note: The manual has `--shuffle=reverse` reverse the order of prerequisites. GNU make does so only for the first of several double-colon rules.
    makefile: |
      all:: a b ; @echo first
      all:: c d ; @echo second
      a b c d: ; @echo '$@'
    args: [--shuffle=reverse]
    expect:
      stdout: |
        b
        a
        first
        d
        c
        second
    gnu:
      stdout: |
        b
        a
        first
        c
        d
        second

  - name: kept-over-a-restart
    cites: [9.8/100, 3.5/6, 10.5.3/12, 3.3/1, 3.3/22, 3.5/5]
    rule: Shuffling still holds after a makefile has been remade.
    makefile: |
      include gen.mk
      all: a b
      a b: ; @echo '$@'
      gen.mk: ; @touch $@
    args: [--shuffle=reverse]
    expect:
      stdout: |
        b
        a
    writes: [gen.mk]

  - name: goals-variable-keeps-its-order
    cites: [9.8/100, 9.2/12, 10.5.3/12, 9.2/8]
    rule: Shuffling the goals does not change `MAKECMDGOALS`.
    makefile: |
      a b: ; @echo '$@ [$(MAKECMDGOALS)]'
    args: [--shuffle=reverse, a, b]
    expect:
      stdout: |
        b [a b]
        a [a b]

  - name: notparallel-target
    basis: quirk
    note: The manual does not say whether a `.NOTPARALLEL` with prerequisites stops all shuffling or only theirs.
    rule: The prerequisites of a target that `.NOTPARALLEL` names are not shuffled, and the others are.
    makefile: |
      .NOTPARALLEL: one
      all: one two
      one: a b
      two: c d
      a b c d: ; @echo '$@'
    args: [--shuffle=reverse]
    expect:
      stdout: |
        d
        c
        a
        b
