section: 3.9
rule: >-
  Prerequisites that are expanded twice behave like any others in every kind of rule.
cases:
  - name: two-static-rules-each-with-its-stem
    rule: Each of two static pattern rules for a target has its own stem in the second expansion.
    basis: quirk
    note: No real makefile gives one target two static pattern rules with different stems and deferred lists.
    makefile: |
      .SECONDEXPANSION:
      a.x: %.x: $$*.one
      a.x: a.%: $$*.two ; @echo '$@ [$^]'
      .DEFAULT: ; @:
    expect:
      stdout: |
        a.x [x.two a.one]

  - name: static-rule-with-several-targets
    cites: [3.9/28, 3.9/37, 4.3/7, 10.5.3/26, 10.5.3/33, 4.12.1/6, 4.9/6, 4.3/2, 3.9/4, 10.5.3/12, 10.5.3/30]
    rule: Each target of a static pattern rule has its own name and stem in the second expansion.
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
    rule: The prerequisites of a target that two others need are expanded a second time only once.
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
    rule: Each target's list is expanded just before that target is updated.
    basis: quirk
    note: Only a side effect shows when each list is expanded, and releases of GNU make differ.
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
    cites: [3.9/4, 2.3/13, 8.13/3, 8.13/4, 10.5.3/12, 9.2/8]
    rule: An `error` call in a deferred list stops make only if that target is needed.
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
    note: '6.11 gives these values the scope of automatic variables, which 3.9 extends to the second expansion. Real makefiles rely on it.'
    rule: The second expansion sees a target-specific value that is inherited from a dependent.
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
    note: '6.11 gives these values the scope of automatic variables, which 3.9 extends to the second expansion. Real makefiles rely on it.'
    rule: The second expansion of a pattern rule sees an inherited target-specific value.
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
    since: 3.82
    basis: quirk
    note: No real makefile combines a private value, its inheritance and a deferred list.
    rule: A private value counts in the second expansion of its own target, and not in that of a prerequisite.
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
    basis: quirk
    note: No real makefile picks the prerequisites of an intermediate file through a pattern-specific value and a deferred list.
    rule: The second expansion for an intermediate file sees its pattern-specific values.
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
    cites: [3.9/4, 3.9/28, 3.5/5, 3.5/6, 10.5.3/18, 8.3/21, 3.3/1, 3.3/22, 10.5.3/12]
    rule: The prerequisites of an included makefile get their second expansion before it is remade.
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
    cites: [3.9/28, 3.9/32, 4.13/9, 10.5.3/18, 10.5.3/26, 4.9/6, 8.3/27, 10.5.3/31, 3.9/4, 4.13/11]
    rule: Each double-colon rule has its own second expansion, in which `$$<` starts empty.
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
    rule: The deferred list of a group is expanded for each member, and all the results are made.
    basis: quirk
    note: No real makefile gives the members of a group different prerequisites through `$$@`.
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
    basis: quirk
    note: The prerequisites here depend on which target make meets first, and no makefile relies on that.
    rule: In a pattern rule with two targets, `$$@` is the target that make is looking for.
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
    cites: [3.9/4, 4.5.6/4, 4.5.6/5, 10.5.3/12, 10.5.3/26]
    rule: A `-lNAME` that comes from the second expansion is looked for as a library.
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
    since: 4.0
    basis: quirk
    note: No real makefile defers the names between the parentheses of an archive.
    rule: A list of archive members may come from the second expansion.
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
    rule: A backslash protects a space in a name that comes from the second expansion.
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
    rule: In the second expansion, `$$@` is the name in the makefile, and not the path that directory search found.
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
    cites: [3.9/4, 8.10/2, 8.10/3, 8.10/4, 5.1.2/2, 10.5.3/12]
    rule: An `eval` in the second expansion can set a variable for the recipe.
    makefile: |
      .SECONDEXPANSION:
      all: $$(eval v = 1) ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [1]

  - name: eval-cannot-add-a-rule
    since: 3.82
    rule: An `eval` in the second expansion cannot define a rule.
    basis: quirk
    note: This is a limit of GNU make, and a make that allowed it would break no makefile.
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
    rule: A `$(shell)` in the second expansion gets the target's exported variables.
    basis: quirk
    note: No real makefile combines a target-specific export with `$(shell)` in a deferred list.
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
    rule: An unterminated call in the deferred list of a pattern rule is an error only when the rule is tried.
    basis: quirk
    note: The makefile is malformed, and another make may as well report that when it reads the rule.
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
    cites: [3.9/39, 10.8/17, 10.5.3/12, 10.5.3/26, 9.2/8, 4.3/7, 6.5/12]
    rule: A pattern rule whose deferred list expands to nothing applies without prerequisites.
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(none) $$(none) | $$(none) ; @echo '$@ [$^]'
    args: [a.out]
    expect:
      stdout: |
        a.out []

  - name: existing-prerequisite-with-a-deferred-list
    cites: [3.9/4, 4.2/15, 10.5.1/9, 10.5.3/12, 10.5.3/26, 9.2/8, 10.5.1/8, 4.3/2]
    rule: The source of a pattern rule is remade on account of its own deferred prerequisites.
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
    rule: '`$$(@D)` and `$$(*F)` work in the deferred order-only list of a pattern rule, and get no directory prefix.'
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
