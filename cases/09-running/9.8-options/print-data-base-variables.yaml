section: 9.8
rule: In the data base each variable follows a comment that gives its origin, and its operator shows its flavor.
cases:
  - name: recursive
    basis: observed
    since: 4.0
    makefile: |
      lazy = $(other)
      eager := text
      all: ; @:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        # makefile (from 'Makefile', line 1)
        lazy = $(other)
        {{lines}}
  - name: simple
    basis: observed
    since: 4.0
    makefile: |
      lazy = $(other)
      eager := text
      all: ; @:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        # makefile (from 'Makefile', line 2)
        eager := text
        {{lines}}
  - name: command-line
    basis: observed
    makefile: |
      lazy = $(other)
      eager := text
      all: ; @:
    args: [-pr, given=1]
    expect:
      stdout: |
        {{lines}}
        # command line
        given = 1
        {{lines}}
  - name: environment
    basis: observed
    makefile: |
      lazy = $(other)
      eager := text
      all: ; @:
    env: {outer: 1}
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        # environment
        outer = 1
        {{lines}}
  - name: default
    basis: observed
    makefile: |
      lazy = $(other)
      eager := text
      all: ; @:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        # default
        RM = rm -f
        {{lines}}
  - name: default-goal
    basis: observed
    makefile: |
      lazy = $(other)
      eager := text
      all: ; @:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        .DEFAULT_GOAL := all
        {{lines}}
  - name: several-lines
    basis: observed
    makefile: |
      define two
      a
      b
      endef
      all: ; @:
    args: [-pr]
    expect:
      stdout: |
        {{lines}}
        define two
        a
        b
        endef
        {{lines}}
  - name: override-directive
    basis: quirk
    note: No tool parses the wording of this origin.
    since: 4.0
    makefile: |
      override forced = text
      all: ; @:
    args: [-pr, forced=given]
    expect:
      stdout: |
        {{lines}}
        # 'override' directive (from 'Makefile', line 1)
        forced = text
        {{lines}}
