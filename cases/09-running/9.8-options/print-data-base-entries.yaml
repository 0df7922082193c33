section: 9.8
rule: "`-p` says of each file what make knows about it."
basis: quirk
cases:
  - name: goal
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.4
    makefile: |
      .PHONY: all
      .PRECIOUS: all
      all: a .WAIT b | c
      	@: one \
      	two
      a b c:
    args: [-pr, all]
    expect:
      stdout: |
        {{lines}}
        all: a .WAIT b | c
        #  Precious file (prerequisite of .PRECIOUS).
        #  Phony target (prerequisite of .PHONY).
        #  Command line target.
        #  Implicit rule search has not been done.
        #  Implicit/static pattern stem: ''
        #  File does not exist.
        #  File has been updated.
        #  Successfully updated.
        {{lines}}
        #  recipe to execute (from 'Makefile', line 4):
        	@: one \
        	two

        {{lines}}
  - name: intermediate
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.4
    makefile: |
      .SECONDARY: mid
      all:
      mid:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        mid:
        #  Implicit rule search has not been done.
        #  File is an intermediate prerequisite.
        #  File is secondary (prerequisite of .SECONDARY).
        #  Modification time never checked.
        #  File has not been updated.

        {{lines}}
  - name: not-intermediate
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.4
    makefile: |
      .NOTINTERMEDIATE: mid
      all:
      mid:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        mid:
        #  Implicit rule search has not been done.
        #  File is a prerequisite of .NOTINTERMEDIATE.
        #  Modification time never checked.
        #  File has not been updated.

        {{lines}}
  - name: implicit-with-a-peer
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      all: n.a
      %.a %.b:
      	@:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        n.a:
        #  Implicit rule search has been done.
        #  Implicit/static pattern stem: 'n'
        #  Also makes: n.b
        #  File does not exist.
        #  File has been updated.
        #  Successfully updated.
        {{lines}}
        #  recipe to execute (from 'Makefile', line 3):
        	@:

        {{lines}}
  - name: old-file
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    makefile: |
      all: f
    args: [-pr, -o, f]
    expect:
      stdout: |
        {{lines}}
        # Not a target:
        f:
        #  Implicit rule search has not been done.
        #  File is very old.
        #  File has been updated.
        #  Successfully updated.

        {{lines}}
  - name: existing-file
    note: GNU make's -p calls any up-to-date file secondary, because it uses that mark for a second purpose.
    since: 4.4
    makefile: |
      all: f
      f:
      	@:
      stamp := $(shell TZ=UTC0 touch -t 200102030405.06 f)
    args: [-pr]
    env: {TZ: UTC0}
    expect:
      stdout: |
        {{lines}}
        f:
        #  Implicit rule search has not been done.
        #  File is secondary (prerequisite of .SECONDARY).
        #  Last modified 2001-02-03 04:05:06
        #  File has been updated.
        #  Successfully updated.
        #  recipe to execute (from 'Makefile', line 3):
        	@:

        {{lines}}
    writes: [f]
  - name: failed
    note: GNU make's -p says that a failed target's time was never checked, because it has forgotten that time.
    since: 4.0
    makefile: |
      all:
      	@exit 3
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        all:
        #  Implicit rule search has not been done.
        #  Implicit/static pattern stem: ''
        #  Modification time never checked.
        #  File has been updated.
        #  Failed to be updated.
        {{lines}}
        #  recipe to execute (from 'Makefile', line 2):
        	@exit 3

        {{lines}}
      stderr: |
        make: *** [Makefile:2: all] Error 3
      status: 2
  - name: out-of-date-under-question
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      all:
      	@:
    args: [-prq]
    expect:
      stdout: |
        {{lines}}
        all:
        #  Implicit rule search has not been done.
        #  Implicit/static pattern stem: ''
        #  File does not exist.
        #  File has been updated.
        #  Needs to be updated (-q is set).
        {{lines}}
        #  recipe to execute (from 'Makefile', line 2):
        	@:

        {{lines}}
      status: 1
  - name: double-colon
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      all:
      log:: a
      	@:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        log:: a
        #  Implicit rule search has not been done.
        #  Modification time never checked.
        #  File has not been updated.
        #  recipe to execute (from 'Makefile', line 3):
        	@:

        {{lines}}
  - name: built-in-suffix-rule
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      all:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        # Not a target:
        .c.o:
        #  Builtin rule
        #  Implicit rule search has not been done.
        #  Modification time never checked.
        #  File has not been updated.
        #  recipe to execute (built-in):
        	$(COMPILE.c) $(OUTPUT_OPTION) $<

        {{lines}}
  - name: built-in-suffix
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      all:
    args: [-p]
    expect:
      stdout: |
        {{lines}}
        # Not a target:
        .el:
        #  Builtin rule
        #  Implicit rule search has not been done.
        #  Modification time never checked.
        #  File has not been updated.

        {{lines}}
  - name: sections-when-empty
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      all:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        # Make data base, printed on {{any}}
        {{lines}}

        # Variables

        {{lines}}

        # Pattern-specific Variable Values

        # No pattern-specific variable values.

        # Directories

        {{lines}}
        # Implicit Rules

        # No implicit rules.

        # Files

        {{lines}}
        # files hash-table stats:
        {{lines}}
        # VPATH Search Paths

        # No 'vpath' search paths.

        # No general ('VPATH' variable) search path.

        {{lines}}
        # Finished Make data base on {{any}}
        {{lines}}
  - name: sections-with-entries
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      vpath %.c one two
      %.x: v = 1
      %.a: %.b
      	@:
      %:: %.c
      	@:
      all:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}

        # 1 pattern-specific variable values
        {{lines}}
        # Implicit Rules

        %.a: %.b
        #  recipe to execute (from 'Makefile', line 4):
        	@:

        %:: %.c
        #  recipe to execute (from 'Makefile', line 6):
        	@:

        # 2 implicit rules, 1 (50.0%) terminal.
        {{lines}}
        # VPATH Search Paths

        vpath %.c one:two

        # 1 'vpath' search paths.
        {{lines}}
  - name: private-appended-value
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    since: 4.0
    makefile: |
      all: private v += more
      all:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        # makefile private (from 'Makefile', line 1)
        all: v += more
        {{lines}}
  - name: value-under-dash-e
    note: These comments of `-p` describe GNU make's internal state, and no tool parses them.
    makefile: |
      v = file
      all:
    args: [-pre]
    env: {v: given}
    expect:
      stdout: |
        {{lines}}
        # environment under -e
        v = given
        {{lines}}
