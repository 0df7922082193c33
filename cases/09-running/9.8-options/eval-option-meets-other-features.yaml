section: 9.8
rule: >-
  The text of `--eval` is read before any makefile, and what it sets holds for all of them.
cases:
  - name: before-a-named-makefile
    cites: [9.8/34, 9.8/36, 6.6/3, 3.2/10]
    rule: The text of `-E` is read before a makefile that an earlier `-f` names.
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
    cites: [9.8/36, 3.4/1, 6.6/3]
    rule: The text of `-E` is read before the files of `MAKEFILES`.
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
    cites: [9.8/34, 9.8/41, 3.3/1, 3.3/16]
    rule: An `include` in the text of `-E` searches the directory of a later `-I`.
    since: 4.3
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
    cites: [9.8/34, 9.8/36, 9.8/82, 8.11/7, 8.11/8, 6.2.2/4]
    rule: A later `-R` keeps the built-in variables from the text of `-E`.
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "v := $(origin CC)", -R]
    expect:
      stdout: |
        [undefined]

  - name: suffix-rule-without-built-in-rules
    cites: [9.8/34, 9.8/36, 9.8/80, 10.5.3/12, 10.5.3/18, 10.7/24, 9.8/77, 9.2/8, 10.7/14, 10.7/8]
    rule: Suffixes that `-E` declares hold under a later `-r`.
    since: 4.3
    makefile: |
      .in.out: ; @echo $< to $@
    files: {x.in: {age: 10}}
    args: [-E, ".SUFFIXES: .in .out", -r, x.out]
    expect:
      stdout: |
        x.in to x.out

  - name: undefined-variable-warning
    cites: [9.8/34, 9.8/119, 6.2.2/4, 6.5/12]
    rule: '`--warn-undefined-variables` covers the text of an earlier `-E`.'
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
    cites: [9.8/34, 6.7/2, 6.7/5, 9.5/1]
    rule: An `override` in the text of `-E` beats an assignment among the arguments.
    since: 4.3
    section: 6.7
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "override v = eval", v=argument]
    expect:
      stdout: |
        [eval]

  - name: export
    rule: An `export` in the text of `-E` exports the value that the makefile gives later.
    cites: [9.8/34, 5.7.2/3, 5.7.2/16]
    since: 4.3
    makefile: |
      v = makefile
      all: ; @echo "[$$v]"
    args: [-E, "export v"]
    expect:
      stdout: |
        [makefile]

  - name: unexport
    cites: [9.8/34, 5.7.2/17, 6.10/10]
    rule: An `unexport` in the text of `-E` keeps an environment variable from recipes.
    since: 4.3
    makefile: |
      all: ; @echo "[$$v]"
    env: {v: outside}
    args: [-E, "unexport v"]
    expect:
      stdout: |
        []

  - name: undefine-clears-the-way
    cites: [9.8/34, 9.8/36, 6.9/4, 6.2.4/2, 6.10/2]
    rule: After `undefine` in the text of `-E`, the makefile's `?=` assigns.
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
    cites: [9.8/34, 9.8/35, 9.8/36, 10.3/18, 7.2/20, 6.8/4]
    rule: The text of `-E` may have several lines, with a conditional and a `define`.
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "ifdef CC\ndefine v\nyes\nendef\nendif"]
    expect:
      stdout: |
        [yes]

  - name: conditional-ends-with-its-option
    rule: A conditional must end in the `-E` that opens it.
    basis: quirk
    note: No real command line splits a conditional over two options.
    since: 4.3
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
    rule: A `.RECIPEPREFIX` that `-E` sets holds for the makefile.
    cites: [9.8/36, 6.14/21, 6.14/24]
    since: 4.3
    makefile: |
      all:
      >@echo body
    args: [-E, ".RECIPEPREFIX = >"]
    expect:
      stdout: |
        body

  - name: target-and-pattern-values
    rule: '`-E` can give target-specific and pattern-specific values.'
    basis: observed
    since: 4.3
    makefile: |
      all: ; @echo '[$(v)]'
    args: [-E, "%ll: v = pattern", -E, "all: v += own"]
    expect:
      stdout: |
        [pattern own]

  - name: shell-function-runs-again-in-a-sub-make
    basis: quirk
    note: Only a side effect shows that each sub-make evaluates the text again, and no build counts on it.
    rule: A sub-make gets the unexpanded text of `-E` and evaluates it again.
    since: 4.3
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
    cites: [9.8/34, 5.7.3/1, 5.7.3/5, 5.3.1/4, 9.8/85, 3.2/10, 5.7.1/2, 5.7.3/7, 5.3.1/7]
    rule: A `.ONESHELL` given with `-E` also holds in a sub-make.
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
    rule: A `.POSIX` given with `-E` governs the makefile from its first line.
    basis: quirk
    note: The case pins a run of blanks in a contrived meeting of `-E`, `.POSIX` and a continued line.
    since: 4.3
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
    cites: [9.8/34, 5.3.2/1, 5.3.2/4, 5.3.2/3]
    rule: A `SHELL` that `-E` sets runs the recipes.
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
