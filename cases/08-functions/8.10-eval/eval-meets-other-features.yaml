section: 8.10
rule: >-
  Text under `eval` is read with the modes in force at the call, and the modes that it sets stay.
cases:
  - name: reads-with-the-recipe-prefix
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
    makefile: |
      $(eval .RECIPEPREFIX = >)
      all:
      >@echo body
    expect:
      stdout: |
        body

  - name: loses-to-the-environment-under-e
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
    basis: observed
    makefile: |
      all: first ; @echo "all [$$v]"
      first: ; @$(eval unexport v)echo first
    env: {v: outside}
    expect:
      stdout: |
        first
        all []

  - name: export-everything-in-a-recipe
    basis: observed
    makefile: |
      v = own
      all: first ; @echo "all [$$v]"
      first: ; @$(eval export)echo first
    expect:
      stdout: |
        first
        all [own]

  - name: export-in-a-recipe-reaches-its-sub-make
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
    basis: observed
    makefile: |
      $(foreach v,loop,$(eval v ?= set))
      all: ; @echo '[$(origin v)]'
    expect:
      stdout: |
        [undefined]

  - name: conditional-assignment-sees-a-target-value
    basis: observed
    makefile: |
      all: first ; @echo 'all [$(v)]'
      first: v = own
      first: ; @$(eval v ?= set)echo first
    expect:
      stdout: |
        first
        all []

  - name: immediate-assignment-keeps-the-loop-word
    since: 4.4.1
    section: 6.2.3
    makefile: |
      $(foreach w,word,$(eval v :::= $$(w)))
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [word]

  - name: private-pattern-value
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
    since: 4.4.1
    basis: observed
    makefile: |
      all: first .WAIT x.a
      first: ; @$(eval %.a: v = late)echo first
      x.a: ; @echo '[$(v)]'
    expect:
      stdout: |
        first
        [late]

  - name: shell-changed-in-a-recipe
    basis: observed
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
    section: 5.3.2
    makefile: |
      $(eval .POSIX:)
      all: ; @echo '[$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [-ec]

  - name: override-in-a-recipe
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
    section: 5.3.1
    makefile: |
      all:
      	@v=kept
      	echo "[$$v]"
      $(eval .ONESHELL:)
    expect:
      stdout: |
        [kept]
