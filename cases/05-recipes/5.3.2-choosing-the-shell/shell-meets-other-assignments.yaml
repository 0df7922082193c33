section: 5.3.2
rule: >-
  `SHELL` and `.SHELLFLAGS` are variables like any other, and each recipe uses the values that it sees.
cases:
  - name: pattern-specific
    section: 6.12
    makefile: |
      %.a: SHELL = ./shell
      %.a: .SHELLFLAGS = -x
      all: x.a ; @echo plain
      x.a: ; @body
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $*"
        mode: "755"
    expect:
      stdout: |
        shell got -x body
        plain

  - name: private
    section: 6.13
    makefile: |
      all: private SHELL = ./shell
      all: first ; @body
      first: ; @echo plain
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $*"
        mode: "755"
    expect:
      stdout: |
        plain
        shell got -c body

  - name: override-of-an-argument
    section: 6.7
    makefile: |
      override SHELL = ./shell
      all: ; @body
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $*"
        mode: "755"
    args: [SHELL=/bin/sh]
    expect:
      stdout: |
        shell got -c body

  - name: conditional-assignment-changes-nothing
    basis: observed
    section: 6.2.4
    makefile: |
      SHELL ?= ./shell
      .SHELLFLAGS ?= -x
      all: ; @echo plain
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $*"
        mode: "755"
    expect:
      stdout: |
        plain

  - name: posix-keeps-flags-from-an-argument
    section: 9.5
    makefile: |
      .POSIX:
      all: ; @false; echo after
    args: [.SHELLFLAGS=-c]
    expect:
      stdout: |
        after

  - name: target-specific-flags-in-one-shell
    basis: observed
    makefile: |
      .ONESHELL:
      strict: .SHELLFLAGS = -ec
      strict lax:
      	@false
      	echo after
    steps:
      - args: [lax]
        expect:
          stdout: |
            after
      - args: [strict]
        expect:
          stderr: |
            make: *** [Makefile:4: strict] Error 1
          status: 2

  - name: remakes-a-makefile-and-is-forgotten
    section: 3.5
    makefile: |
      include v.mk
      ifndef made
      SHELL = ./shell
      endif
      all: ; @echo plain
      v.mk: ; @body
    files:
      shell:
        text: |
          #!/bin/sh
          echo "shell got $*"
          echo made = 1 >v.mk
        mode: "755"
    expect:
      stdout: |
        shell got -c body
        plain
    writes: [v.mk]

  - name: exported-lines-in-one-shell
    section: 5.3.1
    makefile: |
      .ONESHELL:
      export v = a
      v += b
      all:
      	@v="$$v c"
      	echo "[$$v]"
    expect:
      stdout: |
        [a b c]

  - name: ignore-target-in-one-shell
    section: 5.3.1
    makefile: |
      .ONESHELL:
      .IGNORE: first
      all: first ; @echo all
      first:
      	@exit 1
      	@echo never
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}

  - name: delete-on-error-in-one-shell
    section: 4.9
    makefile: |
      .ONESHELL:
      .DELETE_ON_ERROR:
      out:
      	@touch $@
      	false
      	exit $(s)
    steps:
      - args: [s=1]
        expect:
          stderr: |
            make: *** [Makefile:4: out] Error 1
            make: *** Deleting file 'out'
          status: 2
          absent: [out]
      - args: [s=0]
        expect: {files: {out: ""}}

  - name: delete-on-error-under-posix
    section: 4.9
    makefile: |
      .POSIX:
      .DELETE_ON_ERROR:
      out: ; @touch $@; $(c); echo after
    steps:
      - args: [c=false]
        expect:
          stderr: |
            make: *** [Makefile:3: out] Error 1
            make: *** Deleting file 'out'
          status: 2
          absent: [out]
      - args: [c=true]
        expect:
          stdout: |
            after
          files: {out: ""}

  - name: posix-default-is-appended-to
    since: 4.3
    basis: observed
    makefile: |
      .POSIX:
      CC += -g
      CFLAGS ?= own
      all: ; @echo '[$(CC)] [$(CFLAGS)]'
    expect:
      stdout: |
        [c99 -g] [-O1]

  - name: posix-is-not-passed-to-a-sub-make
    basis: observed
    makefile: |
      .POSIX:
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @false; echo after
    expect:
      stdout: |
        after

  - name: exported-flags-are-passed-to-a-sub-make
    basis: observed
    makefile: |
      export .SHELLFLAGS = -ec
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(.SHELLFLAGS)]'
    expect:
      stdout: |
        [-ec]

  - name: posix-continuation-in-a-define
    basis: observed
    makefile: |
      .POSIX:
      define v
      a  \
        b
      endef
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [a   b]
