section: 3.9
rule: >-
  Prerequisites that are expanded twice behave like any others in every kind of rule.
cases:
  - name: two-static-rules-each-with-its-stem
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      a.x: %.x: $$*.one
      a.x: a.%: $$*.two ; @echo '$@ [$^]'
      .DEFAULT: ; @:
    expect:
      stdout: |
        a.x [x.two a.one]

  - name: static-rule-with-several-targets
    makefile: |
      .SECONDEXPANSION:
      all: a.x b.x
      a.x b.x: %.x: $$*.in | $$@.dir ; @echo '$@ [$^] [$|]'
      .DEFAULT: ; @:
    expect:
      stdout: |
        a.x [a.in] [a.x.dir]
        b.x [b.in] [b.x.dir]
      any_order: true

  - name: once-for-a-shared-target
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all: a b
      a b: c ; @echo '$@'
      c: $$(info expanded) ; @echo '$@'
    expect:
      stdout: |
        expanded
        c
        a
        b

  - name: in-the-order-of-updating
    basis: observed
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: b a
      a b: $$(info expand $$@) ; @echo '$@'
    expect:
      stdout: |
        expand b
        b
        expand a
        a

  - name: error-in-an-unused-rule
    basis: observed
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: ; @echo '$@'
      bad: $$(error stop) ; @echo '$@'
    steps:
      - expect:
          stdout: |
            all
      - args: [bad]
        expect:
          stderr: |
            Makefile:3: *** stop.  Stop.
          stderr_has: [stop]
          status: 2

  - name: inherited-value
    basis: observed
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: v = x
      all: mid
      mid: $$(v) ; @echo '$@ [$^]'
      x: ;
    expect:
      stdout: |
        mid [x]

  - name: inherited-value-in-a-pattern-rule
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all: v = x
      all: a.out
      %.out: $$(v) ; @echo '$@ [$^]'
    files:
      x: ""
    expect:
      stdout: |
        a.out [x]

  - name: private-value-of-the-parent
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      v = global
      all: private v = own
      all: mid $$(v) ; @echo '$@ [$^]'
      mid: $$(v) ; @echo '$@ [$^]'
      global own: ;
    expect:
      stdout: |
        mid [global]
        all [mid own]

  - name: pattern-value-of-a-link-in-a-chain
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      %.mid: v = x
      %.out: %.mid ; @echo '$@ [$^]'
      %.mid: %.src $$(v) ; @echo '$@ [$^]'
    files:
      a.src: ""
      x: ""
    args: [a.out]
    expect:
      stdout: |
        a.mid [a.src x]
        a.out [a.mid]

  - name: makefile-prerequisite
    makefile: |
      .SECONDEXPANSION:
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: $$(basename $$@).in ; @cp $< $@
    files:
      gen.in: |
        v = 1
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: each-double-colon-rule-sees-its-own
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all:: a $$(addsuffix 2,$$<) ; @echo '$@ [$^]'
      all:: b $$@.x ; @echo '$@ [$^]'
      .DEFAULT: ; @:
    expect:
      stdout: |
        all [a]
        all [b all.x]

  - name: prerequisite-of-another-member-of-the-group
    basis: observed
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      a b &: $$@.in ; @echo '$@'
      a.in b.in: ; @echo '$@'
    args: [a]
    expect:
      stdout: |
        a.in
        b.in
        a

  - name: pattern-rule-with-two-targets
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      %.a %.b: $$@.in ; @echo '$@ [$^]'
    files:
      x.a.in: ""
      x.b.in: ""
    args: [x.b, x.a]
    expect:
      stdout: |
        x.b [x.b.in]
        make: Nothing to be done for 'x.a'.

  - name: library-name
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      v = -lx
      all: $$(v) ; @echo '$@ [$^]'
    files:
      libx.a: ""
    expect:
      stdout: |
        all [libx.a]

  - name: archive-members
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      v = a b
      all: lib($$(v)) ; @echo '$@ [$^]'
      (%): ; @echo '$@ $%'
    expect:
      stdout: |
        lib a
        lib b
        all [a b]

  - name: escaped-space
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      v = a\ b
      all: $$(v) ; @echo '[$<]'
      a\ b: ;
    expect:
      stdout: |
        [a b]

  - name: target-found-by-directory-search
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      VPATH = d
      out: $$@.in ; @echo '$@ [$^]'
    files:
      d/out: {age: 20}
      d/out.in: {age: 10}
    expect:
      stdout: |
        out [d/out.in]

  - name: eval-sets-a-variable
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all: $$(eval v = 1) ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [1]

  - name: eval-cannot-add-a-rule
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      all: $$(eval $$(text)) ; @echo '$@'
    steps:
      - args: [text=v=1]
        expect:
          stdout: |
            all
      - args: ['text=x: y']
        expect:
          stderr: |
            Makefile:2: *** prerequisites cannot be defined in recipes.  Stop.
          status: 2

  - name: shell-function-sees-target-exports
    basis: observed
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: export v = x
      all: $$(shell echo $$$$v) ; @echo '$@ [$^]'
      x: ;
    expect:
      stdout: |
        all [x]

  - name: unterminated-call-in-a-pattern-rule
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      %.ok: $$(strip a) ; @echo '$@ [$^]'
      %.bad: $$(strip a ; @echo '$@ [$^]'
      a: ;
    steps:
      - args: [x.ok]
        expect:
          stdout: |
            x.ok [a]
      - args: [x.bad]
        expect:
          stderr: |
            make: *** unterminated call to function 'strip': missing ')'.  Stop.
          status: 2

  - name: empty-result-in-a-pattern-rule
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(none) $$(none) | $$(none) ; @echo '$@ [$^]'
    args: [a.out]
    expect:
      stdout: |
        a.out []

  - name: existing-prerequisite-with-a-deferred-list
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      %.out: %.mid ; @echo '$@ [$^]'
      a.mid: $$(v) ; @echo '$@ [$^]'
      v = src
    files:
      a.mid: {age: 20}
      src: {age: 10}
    args: [a.out]
    expect:
      stdout: |
        a.mid [src]
        a.out [a.mid]

  - name: stem-in-the-order-only-list-of-a-directory
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      %.out: | $$(@D)/. $$(*F).x ; @echo '[$|]'
    files:
      d: {dir: true}
      a.x: ""
    args: [d/a.out]
    expect:
      stdout: |
        [d/. a.x]
