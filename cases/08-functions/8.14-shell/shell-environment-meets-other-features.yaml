section: 8.14
rule: >-
  The shell function and `!=` get the environment that a recipe would get at that moment.
cases:
  - name: export-everything
    since: 4.4
    makefile: |
      export
      v = 1
      all: ; @echo '[$(shell echo $$v)]'
    expect:
      stdout: |
        [1]

  - name: export-all-variables-target
    basis: observed
    since: 4.4
    makefile: |
      .EXPORT_ALL_VARIABLES:
      v = 1
      early := $(shell echo $$v)
      all: ; @echo '[$(early)] [$(shell echo $$v)]'
    expect:
      stdout: |
        [] [1]

  - name: two-exported-variables-that-run-commands
    basis: observed
    since: 4.4
    makefile: |
      export a = $(shell echo "a$$b")
      export b = $(shell echo "b$$a")
      all: ; @echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [ab] [ba]

  - name: exported-append-runs-a-command
    basis: observed
    makefile: |
      export v = x
      all: v += $(shell echo y)
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all [x y]

  - name: exported-through-call
    basis: observed
    makefile: |
      f = $(shell echo $1)
      export v = $(call f,x)
      all: ; @echo "[$$v] [$(call f,y)]"
    expect:
      stdout: |
        [x] [y]

  - name: inherited-target-export
    since: 4.4
    makefile: |
      all: export v = 1
      all: low
      low: ; @echo '[$(shell echo $$v)]'
    expect:
      stdout: |
        [1]

  - name: pattern-export
    since: 4.4
    makefile: |
      %.x: export v = 1
      a.x: ; @echo '[$(shell echo $$v)]'
    expect:
      stdout: |
        [1]

  - name: target-specific-shell-assignment
    basis: observed
    since: 4.4
    makefile: |
      all: export v = 1
      all: w != echo "$$v"
      all: ; @echo '[$(w)]'
    expect:
      stdout: |
        [1]

  - name: undefined-variable-is-gone
    basis: observed
    since: 4.4
    makefile: |
      undefine v
      all: ; @echo "[$(shell echo $$v)] [$$v]"
    env: {v: env}
    expect:
      stdout: |
        [] []

  - name: loop-variable-hides-an-export
    basis: observed
    since: 4.4
    makefile: |
      export v = global
      all: ; @echo '[$(foreach v,loop,$(shell echo $$v))]'
    expect:
      stdout: |
        [loop]

  - name: parameters-are-not-exported
    basis: observed
    makefile: |
      export
      f = $(shell env | grep -c '^[01]=')
      all: ; @echo '[$(call f,x)]'
    expect:
      stdout: |
        [0]

  - name: path-from-the-makefile
    basis: observed
    since: 4.4
    makefile: |
      PATH := $(CURDIR)/bin:$(PATH)
      v := $(shell own-tool)
      all: ; @echo '$@ [$(v)]'
    files:
      bin/own-tool:
        mode: 755
        text: |
          #!/bin/sh
          echo found
    expect:
      stdout: |
        all [found]

  - name: recursive-path-that-runs-a-command
    basis: observed
    makefile: |
      old := $(PATH)
      PATH = $(shell echo bin):$(old)
      all: ; @own-tool
    files:
      bin/own-tool:
        mode: 755
        text: |
          #!/bin/sh
          echo found
    expect:
      stdout: |
        found

  - name: level-is-that-of-a-sub-make
    basis: observed
    since: 4.4
    makefile: |
      all: ; @echo '[$(shell echo $$MAKELEVEL)]'
    expect:
      stdout: |
        [1]

  - name: shell-variable-stays-the-users
    basis: observed
    makefile: |
      SHELL = /bin/sh
      all: ; @echo '[$(shell echo $$SHELL)]'
    env: {SHELL: /users/shell}
    expect:
      stdout: |
        [/users/shell]

  - name: inherited-dollar-is-not-expanded
    basis: observed
    makefile: |
      all: ; @echo '[$(shell echo "$$v")]'
    env: {v: '$(error stop)'}
    expect:
      stdout: |
        [$(error stop)]

  - name: status-is-not-exported
    basis: observed
    makefile: |
      export
      v := $(shell exit 3)
      all: ; @env | grep -c SHELLSTATUS || :
    expect:
      stdout: |
        0

  - name: one-shell-does-not-strip-prefixes
    basis: observed
    makefile: |
      .ONESHELL:
      all: ; @echo '[$(shell echo -a; echo @b)]'
    expect:
      stdout: |
        [-a @b]

  - name: program-that-cannot-run
    basis: observed
    makefile: |
      v := $(shell ./plain)
      all: ; @echo '[$(v)] [$(.SHELLSTATUS)]'
    files:
      plain: |
        text
    expect:
      stdout: |
        [] [127]
      stderr: |
        make: ./plain: Permission denied

  - name: script-without-an-interpreter-line
    basis: observed
    makefile: |
      v := $(shell ./script arg)
      all: ; @echo '$@ [$(v)]'
    files:
      script:
        mode: 755
        text: |
          echo "$1"
    expect:
      stdout: |
        all [arg]
