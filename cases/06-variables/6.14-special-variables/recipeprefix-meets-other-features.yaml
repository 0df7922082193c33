section: 6.14
rule: >-
  `.RECIPEPREFIX` follows each way of changing a variable, and belongs to one reading of the makefiles.
cases:
  - name: undefine-brings-the-tab-back
    cites: [6.9/4, 6.14/22, 5.2/6, 5.2/7, 4.3/2]
    rule: After `undefine .RECIPEPREFIX`, a tab starts a recipe line again.
    erratum: undefined-recipe-prefix-stays
    note: The manual has an undefined variable look as if it was never set, and an empty `.RECIPEPREFIX` mean a tab. GNU make keeps the old prefix.
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo one
      undefine .RECIPEPREFIX
      all: two
      two:
      	v=2
    args: [-n]
    expect:
      stdout: |
        v=2
        echo one
    gnu:
      stdout: |
        echo one

  - name: override-of-an-argument
    cites: [6.14/21, 6.7/2, 9.5/1]
    since: 3.82
    rule: An `override` of `.RECIPEPREFIX` beats the command line's.
    section: 6.7
    makefile: |
      override .RECIPEPREFIX = >
      all:
      >@echo body
    args: [".RECIPEPREFIX=|"]
    expect:
      stdout: |
        body

  - name: append-to-the-empty-value
    cites: [6.6/3, 6.14/21, 6.14/22]
    rule: Appending to the empty `.RECIPEPREFIX` sets the prefix, with no space before it.
    since: 4.3
    makefile: |
      .RECIPEPREFIX += >
      all:
      >@echo body
    expect:
      stdout: |
        body

  - name: conditional-assignment-changes-nothing
    rule: A `?=` does not set `.RECIPEPREFIX`.
    basis: quirk
    note: GNU make happens to predefine `.RECIPEPREFIX` as empty, so a `?=` does nothing, which no makefile intends.
    makefile: |
      .RECIPEPREFIX ?= >
      all:
      	@echo body
    expect:
      stdout: |
        body

  - name: from-a-command
    cites: [6.14/21, 6.5/20, 6.5/17, 6.5/19]
    since: 4.0
    rule: A `!=` assignment can set `.RECIPEPREFIX`.
    makefile: |
      .RECIPEPREFIX != echo '>'
      all:
      >@echo body
    expect:
      stdout: |
        body

  - name: tab-is-back-after-a-restart
    cites: [6.14/22, 3.5/6, 10.5.3/12, 9.2/8, 3.3/1, 3.5/5, 3.3/22]
    since: 3.82
    rule: After a restart, the recipe prefix is a tab again.
    section: 3.5
    makefile: |
      v.mk:
      	@echo 'v = 1' >$@
      include v.mk
      .RECIPEPREFIX = >
      all:
      >@echo '[$(v)]'
    args: [all]
    expect:
      stdout: |
        [1]
    writes: [v.mk]

  - name: sub-make-has-the-tab
    cites: [6.14/22, 5.7.2/29, 5.7.2/24, 9.1/1, 5.7.1/2]
    since: 3.82
    rule: A bare `export` does not pass `.RECIPEPREFIX` to a sub-make.
    makefile: |
      .RECIPEPREFIX = >
      export
      all:
      >@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub:
        	@echo sub
    expect:
      stdout: |
        sub

  - name: target-specific-value-changes-nothing
    rule: A target-specific `.RECIPEPREFIX` does not change how later rules are read.
    cites: [6.11/5, 6.14/22]
    makefile: |
      other: .RECIPEPREFIX = >
      all:
      	@echo body
    expect:
      stdout: |
        body
