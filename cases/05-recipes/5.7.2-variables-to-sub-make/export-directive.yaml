section: 5.7.2
rule: >-
  `export` puts the named variables into the environment of every recipe.
cases:
  - name: before-or-after-the-definition
    cites: [5.7.2/3, 5.7.2/5, 5.7.2/16]
    makefile: |
      a = 1
      export a b
      b = 2
      c = 3
      all:
      	@echo "$$a $$b $${c-unset}"
    expect:
      stdout: |
        1 2 unset
  - name: names-are-expanded-at-once
    basis: observed
    makefile: |
      names = a b
      export $(names)
      names = c
      a = 1
      b = 2
      c = 3
      all:
      	@echo "$$a $$b $${c-unset} $${names-unset}"
    expect:
      stdout: |
        1 2 unset unset
  - name: built-in-variable
    cites: [5.7.2/3, 5.7.2/16]
    makefile: |
      export RM
      all:
      	@test "$${RM-unset}" = '$(RM)' && echo exported
    expect:
      stdout: |
        exported
  - name: undefined-name-becomes-empty
    basis: quirk
    note: GNU make defines a variable as a side effect of exporting it, so that a later `?=` does nothing. Makefiles work around this.
    makefile: |
      export a
      a ?= default
      all:
      	@echo "[$${a-unset}]"
    expect:
      stdout: |
        []
  - name: empty-list-exports-nothing
    basis: observed
    makefile: |
      export $(none)
      a = 1
      all:
      	@echo "$${a-unset}"
    expect:
      stdout: |
        unset
  - name: odd-name
    cites: [5.7.2/30, 5.3.2/1, 5.3.2/3]
    since: 3.82
    requires: [printenv]
    makefile: |
      SHELL = printenv
      .SHELLFLAGS =
      a.1 = odd
      export a.1
      all:
      	@a.1
    expect:
      stdout: |
        odd
