section: 6.13
rule: >-
  `export`, `unexport`, `override` and `private` combine with each other, with every operator and with
  every scope.
cases:
  - name: pattern-unexport
    rule: A pattern-specific `unexport` beats a global `export`.
    basis: observed
    since: 4.4
    makefile: |
      export v = 1
      %.x: unexport v = 2
      a.x: ; @echo "[$(v)] [$$v]"
    expect:
      stdout: |
        [2] []

  - name: target-export-beats-a-global-unexport
    cites: [6.11/7, 5.7.2/19, 10.5.3/12, 5.7.2/17, 6.11/4]
    rule: A target-specific `export` beats a global `unexport`.
    makefile: |
      unexport v
      all: export v = 1
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all [1]

  - name: global-unexport-covers-a-target-value
    rule: A global `unexport` also covers a plain target-specific value.
    basis: observed
    makefile: |
      unexport v
      all: v = 1
      all: ; @echo "$@ [$$v]"
    env: {v: env}
    expect:
      stdout: |
        all []

  - name: target-unexport-is-inherited
    cites: [6.11/7, 6.11/15, 5.7.2/17, 10.5.3/12, 6.10/2, 4.3/2]
    rule: Prerequisites inherit a target-specific `unexport` with the value.
    since: 4.4
    makefile: |
      all: unexport v = 1
      all: low
      low: ; @echo "$@ [$$v]"
    env: {v: env}
    expect:
      stdout: |
        low []

  - name: target-unexport-under-export-everything
    cites: [6.11/7, 5.7.2/25, 10.5.3/12, 5.7.2/24, 6.11/4]
    rule: A target-specific `unexport` beats a bare `export`.
    since: 4.4
    makefile: |
      export
      all: unexport v = 1
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all []

  - name: prerequisite-value-keeps-the-parents-export
    cites: [6.11/7, 6.11/15, 5.7.2/5, 10.5.3/12, 5.7.2/16, 4.3/2]
    erratum: export-reaches-other-value
    rule: A parent's `export` does not cover a prerequisite's own value of the variable.
    note: The manual applies `export` on a target-specific assignment to that instance of the variable only. GNU make also exports another value that hides that instance.
    since: 4.4
    makefile: |
      all: export v = 1
      all: low
      low: v = 2
      low: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        low []
    gnu:
      stdout: |
        low [2]

  - name: private-unexport
    cites: [6.11/7, 6.13/7, 5.7.2/17, 10.5.3/12, 6.11/4, 4.3/2]
    rule: A private `unexport` holds for its target, and prerequisites get the exported global.
    since: 4.4.1
    makefile: |
      export v = global
      all: private unexport v = own
      all: low ; @echo "$@ [$$v]"
      low: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        low [global]
        all []

  - name: private-value-over-the-environment
    rule: A private value replaces the environment's for its target, and prerequisites get the environment's.
    basis: observed
    since: 4.4.1
    makefile: |
      all: private v = own
      all: low ; @echo "$@ [$$v]"
      low: ; @echo "$@ [$$v]"
    env: {v: env}
    expect:
      stdout: |
        low [env]
        all [own]

  - name: private-override
    cites: [6.11/7, 6.11/14, 6.13/7, 10.5.3/12, 9.5/1, 6.11/4, 4.3/2]
    since: 3.82
    rule: A private `override` holds for its target, and prerequisites see the command line's value.
    makefile: |
      all: private override v = own
      all: low ; @echo '$@ [$(v)]'
      low: ; @echo '$@ [$(v)]'
    args: [v=arg]
    expect:
      stdout: |
        low [arg]
        all [own]

  - name: private-export-with-an-append-below
    cites: [6.13/7, 6.6/6, 6.10/10, 5.7.2/16, 6.11/4, 4.3/2, 6.5/12]
    rule: A prerequisite's `+=` gets neither the value nor the export of a private value.
    since: 4.4.1
    makefile: |
      all: private export v = own
      all: low
      low: v += more
      low: ; @echo "[$(v)] [$$v]"
    expect:
      stdout: |
        [more] []

  - name: unexport-define
    rule: The modifier `unexport` may precede `define`.
    basis: quirk
    note: The manual gives `unexport` no form with `define`, and no real makefile uses one.
    since: 4.4
    makefile: |
      unexport define v
      1
      endef
      all: ; @echo "[$(v)] [$$v]"
    env: {v: env}
    expect:
      stdout: |
        [1] []

  - name: target-override-of-an-argument
    rule: A target-specific `override` of a command-line variable is not exported.
    basis: quirk
    note: GNU make stops exporting a command-line variable once `override` changes it, which surprises authors and helps none.
    since: 4.4
    makefile: |
      all: override v += more
      all: ; @echo "$@ [$$v]"
    args: [v=arg]
    expect:
      stdout: |
        all []

  - name: exported-shell-for-one-target
    cites: [6.11/7, 5.3.2/9, 5.3.2/10, 10.5.3/12, 9.2/9, 6.11/4]
    since: 3.82
    rule: A target-specific `export SHELL` holds for that target only.
    makefile: |
      one: export SHELL = /bin/sh
      one two: ; @echo "$@ [$$SHELL]"
    env: {SHELL: /users/shell}
    args: [one, two]
    expect:
      stdout: |
        one [/bin/sh]
        two [/users/shell]

  - name: modifier-words-as-target-variables
    since: 3.82
    rule: The word of a modifier is a variable's name when an operator follows it.
    basis: quirk
    note: No real makefile names a target-specific variable `export`, `private` or `unexport`.
    makefile: |
      all: export = 1
      all: private = 2
      all: override export unexport = 3
      all: ; @echo "[$(export)] [$(private)] [$$unexport]"
    expect:
      stdout: |
        [1] [2] [3]

  - name: modifier-words-as-prerequisites
    rule: The words of the modifiers are ordinary prerequisites when no assignment follows.
    basis: observed
    makefile: |
      all: export private override unexport ; @echo '$@ [$^]'
      .DEFAULT: ; @:
    expect:
      stdout: |
        all [export private override unexport]

  - name: undefine-in-a-recipe
    cites: [6.9/4, 8.10/2, 5.1.2/2, 10.5.3/12, 5.7.2/16, 4.3/2, 8.10/4]
    since: 3.82
    rule: A variable that one recipe undefines is not in the environment of the next.
    makefile: |
      export v = 1
      all: first ; @echo "$@ [$$v]"
      first: ; @:$(eval undefine v)
    expect:
      stdout: |
        all []

  - name: variable-undefines-itself
    since: 3.82
    rule: A variable may undefine itself while it is being expanded.
    basis: quirk
    note: No real makefile has a variable that undefines itself while it is being expanded.
    makefile: |
      v = a$(eval undefine v)b
      all: ; @echo '[$(v)] [$(origin v)]'
    expect:
      stdout: |
        [ab] [undefined]

  - name: append-after-a-target-immediate-assignment
    cites: [6.11/9, 6.11/15, 6.2.3/2, 6.2.3/8, 10.5.3/12, 6.6/3, 4.3/2]
    rule: A target-specific `+=` after `:::=` adds its text unexpanded, so a prerequisite expands it with its own values.
    since: 4.4
    makefile: |
      w = early
      all: v :::= $(w) $$x
      all: v += $(w)
      all: low
      low: w = own
      low: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        low [early $x own]

  - name: immediate-argument-reaches-a-sub-make
    basis: quirk
    note: The manual does not offer `:::=` on the command line, and no real command line uses it.
    rule: An argument that uses `:::=` reaches a sub-make with its dollar signs intact.
    since: 4.4
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '$@ [$(v)]'
    args: ['v:::=a$$b']
    expect:
      stdout: |
        sub [a$b]
