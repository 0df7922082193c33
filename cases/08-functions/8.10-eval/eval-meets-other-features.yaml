section: 8.10
rule: >-
  Text under `eval` is read with the modes in force at the call, and the modes that it sets stay.
cases:
  - name: reads-with-the-recipe-prefix
    cites: [8.10/2, 6.14/24, 6.8/4, 6.14/21, 8.10/4]
    since: 3.82
    rule: Text under `eval` is read with the current recipe prefix.
    makefile: |
      .RECIPEPREFIX = >
      define rule
      all:
      >@echo body
      endef
      $(eval $(rule))
    expect:
      stdout: |
        body

  - name: sets-the-recipe-prefix
    cites: [8.10/3, 6.14/24, 6.14/21, 8.10/4]
    since: 3.82
    rule: A recipe prefix that `eval` sets stays in force.
    makefile: |
      $(eval .RECIPEPREFIX = >)
      all:
      >@echo body
    expect:
      stdout: |
        body

  - name: loses-to-the-environment-under-e
    cites: [8.10/2, 6.10/3, 6.10/4, 8.10/4]
    rule: Under `-e` the environment beats an assignment that `eval` makes in a recipe.
    section: 6.10
    makefile: |
      all: ; @$(eval v = recipe)echo '[$(v)]'
    env: {v: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [recipe]

  - name: unexport-in-a-recipe
    basis: quirk
    note: No real makefile unexports a variable from inside a recipe.
    rule: An `unexport` that `eval` reads in one recipe holds for later ones.
    makefile: |
      all: first ; @echo "all [$$v]"
      first: ; @$(eval unexport v)echo first
    env: {v: outside}
    expect:
      stdout: |
        first
        all []

  - name: export-everything-in-a-recipe
    rule: A bare `export` that `eval` reads in one recipe holds for later ones.
    basis: quirk
    note: No real makefile turns on a bare `export` from inside a recipe.
    makefile: |
      v = own
      all: first ; @echo "all [$$v]"
      first: ; @$(eval export)echo first
    expect:
      stdout: |
        first
        all [own]

  - name: export-in-a-recipe-reaches-its-sub-make
    rule: A variable that `eval` exports in a recipe reaches the commands of that recipe.
    basis: observed
    makefile: |
      all: ; @$(eval export v = $@)$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(v)]'
    expect:
      stdout: |
        [all]

  - name: conditional-assignment-sees-a-loop-variable
    cites: [6.2.4/2, 8.6/6, 8.6/20, 8.10/2, 8.11/8, 6.2.4/3, 8.10/4]
    rule: For a `?=` under `eval`, the variable of a `foreach` counts as defined.
    makefile: |
      $(foreach v,loop,$(eval v ?= set))
      all: ; @echo '[$(origin v)]'
    expect:
      stdout: |
        [undefined]

  - name: conditional-assignment-sees-a-target-value
    cites: [6.2.4/2, 6.2.4/3, 6.11/5, 8.10/2, 4.3/2, 6.11/4, 6.5/12, 5.1.2/2, 8.10/4]
    rule: For a `?=` that `eval` reads in a recipe, a target-specific value counts as defined.
    makefile: |
      all: first ; @echo 'all [$(v)]'
      first: v = own
      first: ; @$(eval v ?= set)echo first
    expect:
      stdout: |
        first
        all []

  - name: immediate-assignment-keeps-the-loop-word
    cites: [8.10/5, 6.2.3/1, 8.6/6, 6.2.3/3, 8.10/4]
    rule: A `:::=` under `eval` sees the variable of the `foreach` around it.
    since: 4.4
    section: 6.2.3
    makefile: |
      $(foreach w,word,$(eval v :::= $$(w)))
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [word]

  - name: private-pattern-value
    cites: [8.10/2, 6.13/6, 6.13/7, 8.6/6, 8.6/9, 10.5.3/12, 6.12/2, 4.3/2, 6.5/12, 8.10/4]
    since: 3.82
    rule: Text under `eval` can set a private pattern-specific value.
    section: 6.13
    makefile: |
      $(foreach s,a b,$(eval %.$(s): private v = $(s)))
      x.a: x.c ; @echo '$@ [$(v)]'
      x.c: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        x.c []
        x.a [a]

  - name: pattern-value-set-in-a-recipe
    rule: A pattern-specific value that one recipe sets reaches a target that is considered later.
    basis: quirk
    note: The result depends on when GNU make looks up a target's pattern-specific values, and no real makefile sets one from a recipe.
    since: 4.4
    makefile: |
      all: first .WAIT x.a
      first: ; @$(eval %.a: v = late)echo first
      x.a: ; @echo '[$(v)]'
    expect:
      stdout: |
        first
        [late]

  - name: shell-changed-in-a-recipe
    rule: A `SHELL` that `eval` sets in a recipe runs that recipe and later ones.
    basis: quirk
    note: No real makefile changes `SHELL` from inside a recipe, and the manual does not say when the change would apply.
    makefile: |
      all: first ; @body
      first: ; @$(eval SHELL = ./shell)own
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $2"
        mode: "755"
    expect:
      stdout: |
        shell got own
        shell got body

  - name: posix
    cites: [8.10/3, 5.3.2/4, 4.9/58, 8.10/4]
    since: 3.82
    rule: A `.POSIX` rule under `eval` turns on POSIX mode.
    section: 5.3.2
    makefile: |
      $(eval .POSIX:)
      all: ; @echo '[$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [-ec]

  - name: override-in-a-recipe
    cites: [8.10/2, 6.7/3, 5.1.2/2, 4.3/2, 6.6/3, 9.5/1, 8.10/4]
    rule: An `override` that `eval` reads in a recipe changes a command-line variable for later recipes.
    section: 6.7
    makefile: |
      all: first ; @echo '[$(v)]'
      first: ; @$(eval override v += more)echo first
    args: [v=argument]
    expect:
      stdout: |
        first
        [argument more]

  - name: one-shell-covers-earlier-rules
    cites: [8.10/3, 5.3.1/4, 5.3.1/7, 8.10/4]
    since: 3.82
    rule: A `.ONESHELL` rule under `eval` also covers the rules before it.
    section: 5.3.1
    makefile: |
      all:
      	@v=kept
      	echo "[$$v]"
      $(eval .ONESHELL:)
    expect:
      stdout: |
        [kept]
