section: 5.3.2
rule: >-
  `SHELL` and `.SHELLFLAGS` are variables like any other, and each recipe uses the values that it sees.
cases:
  - name: pattern-specific
    cites: [5.3.2/1, 5.3.2/3, 6.12/2, 5.3.2/2, 4.3/2]
    since: 3.82
    rule: Pattern-specific values of `SHELL` and `.SHELLFLAGS` apply to the matching targets only.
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
    cites: [5.3.2/1, 6.13/7, 5.3.2/4, 5.3.2/2, 4.3/2, 6.11/4, 5.3.2/3]
    since: 3.82
    rule: A private target-specific `SHELL` is not used for the target's prerequisites.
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
    cites: [5.3.2/1, 6.7/2, 5.3.2/4, 9.5/1, 5.3.2/3]
    rule: '`override SHELL` beats a `SHELL` on the command line.'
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
    rule: '`SHELL` and `.SHELLFLAGS` are defined from the start, so `?=` does not set them.'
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
    cites: [5.3.2/3, 5.3.2/4, 9.5/1, 4.9/58]
    rule: '`.POSIX` does not replace a `.SHELLFLAGS` from the command line.'
    section: 9.5
    makefile: |
      .POSIX:
      all: ; @false; echo after
    args: [.SHELLFLAGS=-c]
    expect:
      stdout: |
        after

  - name: target-specific-flags-in-one-shell
    cites: [5.3.1/18, 5.3.1/19, 6.11/4, 5.3.1/4, 5.3.2/3, 5.5/3, 5.3.2/4, 6.11/5, 9.2/8, 9/7, 9/8]
    since: 3.82
    rule: A target-specific `-e` in `.SHELLFLAGS` makes only that target's `.ONESHELL` recipe stop early.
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
    cites: [5.3.2/1, 5.3.2/2, 3.5/6, 7.2/31, 5.3.2/4, 3.3/1, 3.3/22, 3.5/5, 5.3.2/3, 7.2/21]
    rule: A `SHELL` that only the first reading sets is used to remake a makefile, and is gone after the restart.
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
    since: 3.82
    cites: [5.3.1/4, 5.7.2/3, 5.7.2/19, 6.6/3]
    rule: A `.ONESHELL` recipe gets the exported variables, and its lines share changes to them.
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
    cites: [5.3.1/4, 4.9/28, 5.5/14, 4.3/2]
    since: 3.82
    rule: '`.IGNORE` covers the failure of a `.ONESHELL` recipe, whose later lines do not run after an `exit`.'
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
    cites: [4.9/27, 5.3.1/18, 10.5.3/12, 5.3.1/4, 9.5/1, 5.5/3, 9/7, 9/8]
    since: 3.82
    rule: Under `.ONESHELL`, only the final status decides whether `.DELETE_ON_ERROR` deletes the target.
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
    cites: [4.9/27, 4.9/61, 10.5.3/12, 9.5/1, 5.5/3, 9/7, 9/8]
    since: 3.82
    rule: Under `.POSIX`, a failure in the middle of a line makes `.DELETE_ON_ERROR` delete the target.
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
    basis: quirk
    note: '`-O1` is GNU make''s own spelling of the default.'
    rule: '`.POSIX` gives `CC` and `CFLAGS` the standard''s defaults, which later assignments see.'
    since: 4.3
    makefile: |
      .POSIX:
      CC += -g
      CFLAGS ?= own
      all: ; @echo '[$(CC)] [$(CFLAGS)]'
    expect:
      stdout: |
        [c99 -g] [-O1]

  - name: posix-is-not-passed-to-a-sub-make
    cites: [4.9/58, 5.3.2/4, 5.7.1/2, 3.2/10]
    rule: '`.POSIX` holds for its own makefile, not for a sub-make''s.'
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
    rule: An exported `.SHELLFLAGS` reaches a sub-make.
    basis: quirk
    note: Many shells drop a name with a period from the environment, so this works only where make starts the sub-make without a shell.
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
    cites: [3.1.1/8, 3.1.1/9, 3.1.1/10, 6.8/4, 6.8/6]
    since: 4.0
    rule: Under `.POSIX`, the blanks before a backslash and newline are kept in a `define` too.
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
