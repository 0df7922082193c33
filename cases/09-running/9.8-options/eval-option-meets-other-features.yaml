section: 9.8
rule: >-
  The text of `--eval` is read before any makefile, and what it sets holds for all of them.
cases:
  - name: before-a-named-makefile
    since: 4.3
    files:
      a.mk: |
        v += file
        all: ; @echo '[$(v)]'
    args: [-f, a.mk, -E, "v = eval"]
    expect:
      stdout: |
        [eval file]

  - name: before-the-makefiles-variable
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      a.mk: |
        v += file
    env: {MAKEFILES: a.mk}
    args: [-E, "v = eval"]
    expect:
      stdout: |
        [eval file]

  - name: include-uses-a-later-directory
    since: 4.3
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      inc/v.mk: |
        v = found
    args: [-E, "include v.mk", -I, inc]
    expect:
      stdout: |
        [found]

  - name: sees-no-built-in-variables
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "v := $(origin CC)", -R]
    expect:
      stdout: |
        [undefined]

  - name: suffix-rule-without-built-in-rules
    since: 4.3
    makefile: |
      .in.out: ; @echo $< to $@
    files: {x.in: {age: 10}}
    args: [-E, ".SUFFIXES: .in .out", -r, x.out]
    expect:
      stdout: |
        x.in to x.out

  - name: undefined-variable-warning
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "v := $(missing)", --warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        make: warning: undefined variable 'missing'
      stderr_has: [missing]

  - name: override-beats-a-later-argument
    since: 4.3
    section: 6.7
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "override v = eval", v=argument]
    expect:
      stdout: |
        [eval]

  - name: export
    since: 4.3
    makefile: |
      v = makefile
      all: ; @echo "[$$v]"
    args: [-E, "export v"]
    expect:
      stdout: |
        [makefile]

  - name: unexport
    since: 4.3
    makefile: |
      all: ; @echo "[$$v]"
    env: {v: outside}
    args: [-E, "unexport v"]
    expect:
      stdout: |
        []

  - name: undefine-clears-the-way
    since: 4.3
    makefile: |
      v ?= default
      all: ; @echo '[$(v)]'
    env: {v: outside}
    args: [-E, "undefine v"]
    expect:
      stdout: |
        [default]

  - name: several-lines
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "ifdef CC\ndefine v\nyes\nendef\nendif"]
    expect:
      stdout: |
        [yes]

  - name: conditional-ends-with-its-option
    since: 4.3
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    steps:
      - args: [-E, "ifdef CC", -E, endif]
        expect:
          stderr: |
            make: *** missing 'endif'.  Stop.
          status: 2
      - args: [-E, "ifdef CC\nendif"]
        expect:
          stdout: |
            []

  - name: recipe-prefix
    since: 4.3
    makefile: |
      all:
      >@echo body
    args: [-E, ".RECIPEPREFIX = >"]
    expect:
      stdout: |
        body

  - name: target-and-pattern-values
    since: 4.3
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "%ll: v = pattern", -E, "all: v += own"]
    expect:
      stdout: |
        [pattern own]

  - name: shell-function-runs-again-in-a-sub-make
    since: 4.3
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'; $(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        all: ; @echo '[$(v)]'
    args: [-E, "v := $(shell echo x >>log; grep -c x log)"]
    expect:
      stdout: |
        [1]
        [2]
    writes: [log]

  - name: one-shell-reaches-a-sub-make
    since: 4.3
    section: 5.7.3
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub:
        	@v=kept
        	echo "[$$v]"
    args: [-E, ".ONESHELL:"]
    expect:
      stdout: |
        [kept]

  - name: posix-governs-the-first-line
    since: 4.3
    basis: observed
    makefile: |
      v = a \
        \
        b
      all: ; @echo '[$(v)]'
    steps:
      - args: [-E, ".POSIX:"]
        expect:
          stdout: |
            [a   b]
      - expect:
          stdout: |
            [a b]

  - name: shell
    since: 4.3
    makefile: |
      all: ; @body
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $2"
        mode: "755"
    args: [-E, "SHELL = ./shell"]
    expect:
      stdout: |
        shell got body
