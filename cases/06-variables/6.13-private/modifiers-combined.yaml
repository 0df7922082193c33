section: 6.13
rule: >-
  `export`, `unexport`, `override` and `private` combine with each other, with every operator and with
  every scope.
cases:
  - name: pattern-unexport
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
    basis: observed
    makefile: |
      unexport v
      all: export v = 1
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all [1]

  - name: global-unexport-covers-a-target-value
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
    basis: observed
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
    basis: observed
    since: 4.4
    makefile: |
      export
      all: unexport v = 1
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all []

  - name: prerequisite-value-keeps-the-parents-export
    basis: observed
    since: 4.4
    makefile: |
      all: export v = 1
      all: low
      low: v = 2
      low: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        low [2]

  - name: private-unexport
    basis: observed
    since: 4.4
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
    basis: observed
    since: 4.4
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
    basis: observed
    since: 4.4
    makefile: |
      all: private export v = own
      all: low
      low: v += more
      low: ; @echo "[$(v)] [$$v]"
    expect:
      stdout: |
        [more] []

  - name: unexport-define
    basis: observed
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
    basis: observed
    since: 4.4
    makefile: |
      all: override v += more
      all: ; @echo "$@ [$$v]"
    args: [v=arg]
    expect:
      stdout: |
        all []

  - name: exported-shell-for-one-target
    basis: observed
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
    basis: observed
    makefile: |
      all: export = 1
      all: private = 2
      all: override export unexport = 3
      all: ; @echo "[$(export)] [$(private)] [$$unexport]"
    expect:
      stdout: |
        [1] [2] [3]

  - name: modifier-words-as-prerequisites
    basis: observed
    makefile: |
      all: export private override unexport ; @echo '$@ [$^]'
      .DEFAULT: ; @:
    expect:
      stdout: |
        all [export private override unexport]

  - name: undefine-in-a-recipe
    basis: observed
    makefile: |
      export v = 1
      all: first ; @echo "$@ [$$v]"
      first: ; @:$(eval undefine v)
    expect:
      stdout: |
        all []

  - name: variable-undefines-itself
    basis: observed
    makefile: |
      v = a$(eval undefine v)b
      all: ; @echo '[$(v)] [$(origin v)]'
    expect:
      stdout: |
        [ab] [undefined]

  - name: append-after-a-target-immediate-assignment
    basis: observed
    since: 4.4
    makefile: |
      w = early
      all: v :::= $(w) $$x
      all: v += $(w)
      w = late
      all: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        all [early $x late]

  - name: immediate-argument-reaches-a-sub-make
    basis: observed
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
