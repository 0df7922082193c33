section: 3.9
rule: >-
  In a prerequisite list that is expanded twice, the first `%` of each word gets the stem, inside function
  calls too.
cases:
  - name: several-words-in-a-call
    basis: observed
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(addsuffix .in,%-a %-b %-c) ; @echo '$@ [$^]'
    files:
      x-a.in: ""
      x-b.in: ""
      x-c.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.out [x-a.in x-b.in x-c.in]

  - name: static-pattern-rule
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      x.out: %.out: $$(addsuffix .in,%-a %-b) ; @echo '$@ [$^]'
    files:
      x-a.in: ""
      x-b.in: ""
    expect:
      stdout: |
        x.out [x-a.in x-b.in]

  - name: nested-calls
    basis: observed
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(sort $$(wildcard %.b %.none) $$(strip %.a)) ; @echo '$@ [$^]'
    files:
      x.a: ""
      x.b: ""
    args: [x.out]
    expect:
      stdout: |
        x.out [x.a x.b]

  - name: with-a-directory
    basis: observed
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(strip %.a %.b) ; @echo '$@ [$^]'
    files:
      d/x.a: ""
      d/x.b: ""
    args: [d/x.out]
    expect:
      stdout: |
        d/x.out [d/x.a d/x.b]

  - name: order-only-in-a-call
    basis: quirk
    note: No real makefile passes the `|` of a pattern rule through a deferred function call.
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(strip %.a | %.b) ; @echo '[$^] [$|]'
    files:
      x.a: ""
      x.b: ""
    args: [x.out]
    expect:
      stdout: |
        [x.a] [x.b]

  - name: stem-with-a-dollar-is-not-expanded
    basis: quirk
    note: The manual does not settle whether a `$` in the stem takes part in the second expansion, and real makefiles avoid the two together.
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(strip %.a) %.b ; @echo '$@ [$^]'
    files:
      'x$y.a': ""
      'x$y.b': ""
    args: ['x$y.out']
    expect:
      stdout: |
        x$y.out [x$y.a x$y.b]

  - name: static-stem-with-a-dollar
    basis: quirk
    note: The manual does not settle whether a `$` in the stem takes part in the second expansion, and real makefiles avoid the two together.
    makefile: |
      .SECONDEXPANSION:
      x$$y.out: %.out: $$(strip %.a) ; @echo '$@ [$^]'
    files:
      'x$y.a': ""
    expect:
      stdout: |
        x$y.out [x$y.a]

  - name: percent-from-a-variable
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      p = %
      %.out: $$(patsubst $$p.c,$$p.h,$$*.c) ; @echo '$@ [$^]'
    files:
      x.h: ""
    args: [x.out]
    expect:
      stdout: |
        x.out [x.h]
