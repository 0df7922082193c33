section: 5.3
rule: >-
  A command is sought as the shell would seek it, in the PATH that the recipe gets.
cases:
  - name: directory-named-like-the-program
    cites: [5.3/1, 5.5/3, 10.5.3/12, 9.2/8, 9/7, 9/8]
    rule: A command that names a directory is a failed recipe line.
    makefile: |
      all: ; @./d
      ok: ; @echo '$@'
    files:
      d: {dir: true}
    steps:
      - args: [ok]
        expect:
          stdout: |
            ok
      - expect:
          stderr: |
            make: ./d: Permission denied
            make: *** [Makefile:1: all] Error 127
          status: 2

  - name: shell-sought-in-the-makefiles-path
    rule: A `SHELL` without a directory is looked up in the `PATH` that the makefile sets, for recipes and for `$(shell)`.
    basis: observed
    since: 4.4
    makefile: |
      PATH := $(CURDIR)/b:$(PATH)
      SHELL = own-shell
      all: ; @$(info $(shell x))text
    files:
      b/own-shell:
        mode: 755
        text: |
          #!/bin/sh
          echo "own $2"
    expect:
      stdout: |
        own x
        own text

  - name: failure-to-start-under-keep-going-in-parallel
    cites: [5.3/1, 5.5/3, 5.5/18, 9.2/8, 9/8, 4.3/2]
    rule: Under `-j -k`, a command that cannot start fails its own target, and the others are still made.
    makefile: |
      all: bad good
      bad: ; @./missing
      good: ; @echo good
    steps:
      - args: [-j2, -k, good]
        expect:
          stdout: |
            good
      - args: [-j2, -k]
        expect:
          stdout: |
            good
          stderr: |
            make: ./missing: No such file or directory
            make: *** [Makefile:2: bad] Error 127
            make: Target 'all' not remade because of errors.
          status: 2

  - name: failure-to-start-is-ignored-under-output-sync
    cites: [5.3/1, 5.5/7, 5.5/14, 5.4.2/4]
    since: 4.0
    rule: Under `-O`, a `-` prefix covers a command that cannot start.
    makefile: |
      all:
      	-@./missing
      	@echo next
    args: [-j2, -O]
    expect:
      stdout: |
        next
      stderr: |
        make: ./missing: No such file or directory
        make: [Makefile:2: all] Error 127 (ignored)
