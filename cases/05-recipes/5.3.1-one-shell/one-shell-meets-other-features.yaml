section: 5.3.1
rule: >-
  `.ONESHELL` works with any shell flags, recipe prefix and mode.
cases:
  - name: several-flags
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
    basis: observed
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
    basis: observed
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
    basis: observed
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
    basis: observed
    since: 4.4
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
    basis: observed
    makefile: |
      .POSIX:
      .SHELLFLAGS = -ec
      all: ; -@false; echo goes on
    expect:
      stderr: |
        make: [Makefile:3: all] Error 1 (ignored)

  - name: posix-under-ignore-errors
    basis: observed
    makefile: |
      .POSIX:
      all: ; @false; echo goes on
    args: [-i]
    expect:
      stderr: |
        make: [Makefile:2: all] Error 1 (ignored)

  - name: posix-keeps-earlier-flags
    basis: observed
    makefile: |
      .SHELLFLAGS = -c
      .POSIX:
      all: ; @false; echo goes on
    expect:
      stdout: |
        goes on
