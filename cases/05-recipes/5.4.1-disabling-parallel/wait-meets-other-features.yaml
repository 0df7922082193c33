section: 5.4.1
rule: >-
  `.WAIT` and `.NOTPARALLEL` order the prerequisites in every kind of rule, and `.WAIT` is never a file.
cases:
  - name: first-last-and-doubled
    basis: observed
    since: 4.4
    makefile: |
      all: .WAIT a .WAIT .WAIT b .WAIT ; @echo '[$<] [$+]'
      a b: ; @echo '$@'
    args: [-j3]
    expect:
      stdout: |
        a
        b
        [a] [a b]

  - name: double-colon-rule
    since: 4.4
    makefile: |
      all:: a .WAIT b ; @echo '$@ [$^]'
      a b: ; @echo '$@'
    args: [-j2]
    expect:
      stdout: |
        a
        b
        all [a b]

  - name: grouped-targets
    since: 4.4
    makefile: |
      x y &: a .WAIT b ; @echo '$@ [$^]'
      a b: ; @echo '$@'
    args: [-j2, x, y]
    expect:
      stdout: |
        a
        b
        x [a b]
        make: 'y' is up to date.

  - name: remaking-a-makefile
    since: 4.4
    makefile: |
      include gen.mk
      all: ; @echo '$@'
      gen.mk: a .WAIT b ; @touch $@
      a b: ; @echo '$@' && touch $@
    args: [-j2]
    expect:
      stdout: |
        a
        b
        all
    writes: [a, b, gen.mk]

  - name: not-given-to-the-default-recipe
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
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      v = a .WAIT b
      %.out: $$(v) ; @echo '$@ [$^]'
      a b: ; @echo '$@'
    args: [-j2, x.out]
    expect:
      stdout: |
        a
        b
        x.out [a b]

  - name: pattern-rule-in-a-directory
    since: 4.4
    makefile: |
      %.out: %.a .WAIT %.b ; @echo '$@ [$^]'
      d/x.a d/x.b: ; @echo '$@'
    args: [-j2, d/x.out]
    expect:
      stdout: |
        d/x.a
        d/x.b
        d/x.out [d/x.a d/x.b]

  - name: hidden-from-second-expansion
    basis: observed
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
    basis: observed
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
    basis: observed
    makefile: |
      .NOTPARALLEL: all
      all:: a b ; @echo '$@ [$^]'
      all:: c d ; @echo '$@ [$^]'
      a b c d: ; @echo '$@'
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
    makefile: |
      .NOTPARALLEL:
      include a.mk b.mk
      all: ; @echo '$@'
      a.mk b.mk: ; @mkdir lock && touch $@ && rmdir lock
    args: [-j2]
    expect:
      stdout: |
        all
    writes: [a.mk, b.mk]
