section: 8.14
rule: >-
  The shell function and `!=` get the environment that a recipe would get at that moment.
cases:
  - name: export-everything
    cites: [8.14/13, 5.7.2/24, 5.7.2/35, 8.14/3, 7.2/20, 9.5/1, 8.14/5, 5.7.2/38]
    rule: After a bare `export`, the command of `shell` gets the variables set before and after it, until a bare `unexport`.
    since: 4.4
    makefile: |
      v = 1
      export
      w = 2
      ifdef off
      unexport
      endif
      all: ; @echo '[$(shell echo $$v$$w)]'
    steps:
      - expect:
          stdout: |
            [12]
      - args: [off=1]
        expect:
          stdout: |
            []

  - name: export-all-variables-target
    cites: [4.9/49, 4.9/50, 8.14/13, 8.14/3, 6.2.2/4, 8.14/5]
    rule: After `.EXPORT_ALL_VARIABLES`, the command of `shell` gets every variable.
    since: 4.4
    erratum: export-all-variables-late
    note: The manual makes `.EXPORT_ALL_VARIABLES` an alternative to a bare `export`. GNU make heeds the target only after the makefiles have been read.
    makefile: |
      .EXPORT_ALL_VARIABLES:
      v = 1
      early := $(shell echo $$v)
      all: ; @echo '[$(early)] [$(shell echo $$v)]'
    expect:
      stdout: |
        [1] [1]
    gnu:
      stdout: |
        [] [1]

  - name: two-exported-variables-that-run-commands
    cites: [8.14/13, 8.14/19, 8.14/3, 8.14/5, 5.7.2/19, 5.7.2/31]
    rule: Each of two exported variables that call `shell` sees the other, and its own value as empty.
    since: 4.4
    makefile: |
      export a = $(shell echo "a$$b")
      export b = $(shell echo "b$$a")
      all: ; @echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [ab] [ba]

  - name: exported-append-runs-a-command
    rule: A target-specific `+=` that calls `shell` on an exported variable is no loop.
    basis: observed
    makefile: |
      export v = x
      all: v += $(shell echo y)
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all [x y]

  - name: exported-through-call
    cites: [8.14/13, 8.14/19, 8.8/8, 8.14/3, 8.14/5, 5.7.2/3, 5.7.2/19, 5.7.2/31, 8.8/4]
    rule: An exported variable may reach `shell` through `call`, even while that function is being called.
    makefile: |
      f = $(shell echo $1)
      export v = $(call f,x)
      all: ; @echo "[$$v] [$(call f,y)]"
    expect:
      stdout: |
        [x] [y]

  - name: inherited-target-export
    cites: [8.14/13, 6.11/7, 6.11/15, 8.14/3, 8.14/5, 4.3/2]
    rule: The command of `shell` gets the value that the nearest target above exports.
    since: 4.4
    makefile: |
      all: export v = far
      all: mid ; @echo '[$(shell echo $$v)]'
      mid: export v = near
      mid: low
      low: ; @echo '[$(shell echo $$v)]'
    expect:
      stdout: |
        [near]
        [far]

  - name: pattern-export
    rule: The command of `shell` gets an exported pattern-specific value.
    basis: observed
    since: 4.4
    makefile: |
      %.x: export v = 1
      a.x: ; @echo '[$(shell echo $$v)]'
    expect:
      stdout: |
        [1]

  - name: target-specific-shell-assignment
    basis: quirk
    note: No real makefile reads a target-specific export in a target-specific `!=`.
    rule: A target-specific `!=` gets the variables that the target exports.
    since: 4.4
    makefile: |
      all: export v = 1
      all: w != echo "$$v"
      all: ; @echo '[$(w)]'
    expect:
      stdout: |
        [1]

  - name: undefined-variable-is-gone
    rule: A variable of the environment that was undefined reaches neither `shell` nor recipes.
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
    rule: The variable of a `foreach` is exported in place of a global one that it hides.
    basis: quirk
    note: GNU make exports the variable of a `foreach` if it hides an exported one, which no makefile does on purpose.
    since: 4.4
    makefile: |
      export v = global
      all: ; @echo '[$(foreach v,loop,$(shell echo $$v))]'
    expect:
      stdout: |
        [loop]

  - name: parameters-are-not-exported
    rule: A bare `export` does not export the parameters of `call`.
    basis: quirk
    note: No command reads a variable of the environment that has a digit for its name.
    makefile: |
      export
      f = $(shell env | grep -c '^[01]=')
      all: ; @echo '[$(call f,x)]'
    expect:
      stdout: |
        [0]

  - name: path-from-the-makefile
    rule: The command of `shell` is found on the `PATH` that the makefile set.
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
    cites: [8.14/19, 8.14/20, 5.7.2/5, 8.14/3, 8.14/5, 6.10/2, 6.10/3, 6.10/10, 5.7.2/31, 6.2.2/4]
    rule: A recursive `PATH` may call `shell`, and recipes find their commands on it.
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
    rule: The command of `shell` gets the `MAKELEVEL` of a sub-make.
    basis: observed
    since: 4.4
    makefile: |
      all: ; @echo '[$(shell echo $$MAKELEVEL)]'
    expect:
      stdout: |
        [1]

  - name: shell-variable-stays-the-users
    rule: The command of `shell` gets the environment's `SHELL`, not the makefile's.
    basis: observed
    makefile: |
      SHELL = /bin/sh
      all: ; @echo '[$(shell echo $$SHELL)]'
    env: {SHELL: /users/shell}
    expect:
      stdout: |
        [/users/shell]

  - name: inherited-dollar-is-not-expanded
    rule: A value from the environment reaches the command of `shell` unexpanded.
    basis: observed
    makefile: |
      all: ; @echo '[$(shell echo "$$v")]'
    env: {v: '$(error stop)'}
    expect:
      stdout: |
        [$(error stop)]

  - name: status-is-not-exported
    cites: [5.7.2/29, 8.14/3, 5.7.2/24, 6.2.2/4]
    rule: A bare `export` does not export `.SHELLSTATUS`.
    makefile: |
      export
      v := $(shell exit 3)
      all: ; @env | grep -c SHELLSTATUS || :
    expect:
      stdout: |
        0

  - name: one-shell-does-not-strip-prefixes
    cites: [8.14/3, 8.14/4, 8.14/5]
    rule: The target `.ONESHELL` does not change the command of `shell`.
    makefile: |
      .ONESHELL:
      all: ; @echo '[$(shell echo -a; echo @b)]'
    expect:
      stdout: |
        [-a @b]

  - name: program-that-cannot-run
    since: 4.2
    rule: A program that may not be run leaves 127 in `.SHELLSTATUS`.
    basis: quirk
    note: GNU make gives 127 because it starts the program itself, where a shell gives 126.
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
    cites: [8.14/2, 8.14/3, 10.5.3/12, 8.14/5, 6.2.2/4]
    rule: A script without a `#!` line runs, as it would from a shell.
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
