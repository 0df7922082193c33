section: 5.3.1
rule: >-
  `.ONESHELL` works with any shell flags, recipe prefix and mode.
cases:
  - name: several-flags
    since: 4.0
    rule: Under `.ONESHELL`, each word of `.SHELLFLAGS` is an argument of its own.
    cites: [5.3.1/4, 5.3.2/3]
    makefile: |
      .ONESHELL:
      .SHELLFLAGS = -e -u -c
      all:
      	@x=1
      	echo "[$$x]"
    expect:
      stdout: |
        [1]

  - name: quoted-flag
    rule: Under `.ONESHELL`, quotes in `.SHELLFLAGS` hold a flag together and are removed.
    basis: observed
    since: 4.4
    makefile: |
      .ONESHELL:
      SHELL = ./show
      .SHELLFLAGS = -a 'b c'
      all: ; @text
    files:
      show:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>' "$@"; echo
    expect:
      stdout: |
        <-a><b c><text>

  - name: empty-flags
    since: 4.0
    rule: Under `.ONESHELL` with empty `.SHELLFLAGS`, the recipe is the shell's only argument.
    cites: [5.3.1/4, 5.3.2/1, 5.3.2/3]
    makefile: |
      .ONESHELL:
      SHELL = ./show
      .SHELLFLAGS =
      all: ; @text
    files:
      show:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>' "$@"; echo
    expect:
      stdout: |
        <text>

  - name: shell-script-without-an-interpreter-line
    rule: A `SHELL` that is a script without a `#!` line is run by /bin/sh.
    basis: quirk
    note: GNU make falls back to /bin/sh when `SHELL` cannot be executed, and no real shell needs that.
    makefile: |
      .ONESHELL:
      SHELL = ./show
      all: ; @text
    files:
      show:
        mode: 755
        text: |
          printf '<%s>' "$@"; echo
    expect:
      stdout: |
        <-c><text>

  - name: other-recipe-prefix
    since: 3.82
    rule: '`.ONESHELL` joins recipe lines that begin with the character of `.RECIPEPREFIX`.'
    cites: [5.3.1/4, 5.3.1/12, 6.14/21]
    makefile: |
      .ONESHELL:
      .RECIPEPREFIX = >
      all:
      >@x=1
      >@echo "[$$x]"
    expect:
      stdout: |
        [1]

  - name: first-line-expands-to-nothing
    cites: [5.3.1/4, 5.3.1/12, 5.2/9, 6.5/12]
    rule: A `.ONESHELL` recipe runs although its first line expands to nothing.
    makefile: |
      .ONESHELL:
      all:
      	$(none)
      	@echo one
    args: [-s]
    expect:
      stdout: |
        one

  - name: only-empty-lines
    rule: A `.ONESHELL` recipe whose lines all expand to nothing succeeds and prints nothing.
    basis: observed
    makefile: |
      .ONESHELL:
      all: empty ; @echo '$@'
      empty:
      	@$(none)
      	$(none)
    expect:
      stdout: |
        all

  - name: posix-with-an-ignored-error
    cites: [4.9/60, 5.3.1/7, 5.3.1/18, 5.3.1/4, 4.9/58]
    note: POSIX gives the shell `-e` only while errors are not ignored. The manual defers to POSIX here, though its summary in 4.9/61 leaves that condition out.
    rule: Under `.POSIX`, a `.ONESHELL` recipe that starts with `-` runs without the shell's `-e`.
    since: 4.4.1
    makefile: |
      .POSIX:
      .ONESHELL:
      all:
      	-@false
      	echo goes on
    expect:
      stdout: |
        goes on

  - name: posix-own-flags-stay-on-an-ignored-line
    since: 3.82
    rule: An `-e` that the makefile puts in `.SHELLFLAGS` stays on a line whose errors are ignored.
    cites: [5.3.2/3, 5.5/7, 5.5/14]
    makefile: |
      .POSIX:
      .SHELLFLAGS = -ec
      all: ; -@false; echo goes on
    expect:
      stderr: |
        make: [Makefile:3: all] Error 1 (ignored)

  - name: posix-under-ignore-errors
    cites: [4.9/60, 5.5/11, 4.9/58]
    note: The manual has `.POSIX` follow POSIX, which gives the shell `-e` only while errors are not ignored. GNU make drops the `-e` for a `-` prefix, but keeps it under `-i`.
    erratum: ignore-errors-keeps-shell-e
    rule: Under `.POSIX` with `-i`, the shell runs without `-e`.
    makefile: |
      .POSIX:
      all: ; @false; echo goes on
    args: [-i]
    expect:
      stdout: |
        goes on
    gnu:
      stdout: ""
      stderr: |
        make: [Makefile:2: all] Error 1 (ignored)

  - name: posix-keeps-earlier-flags
    cites: [5.3.2/3, 5.3.2/4, 4.9/58]
    rule: '`.POSIX` changes only the default of `.SHELLFLAGS`, not a value that was set before it.'
    makefile: |
      .SHELLFLAGS = -c
      .POSIX:
      all: ; @false; echo goes on
    expect:
      stdout: |
        goes on
