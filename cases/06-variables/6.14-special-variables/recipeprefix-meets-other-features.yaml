section: 6.14
rule: >-
  `.RECIPEPREFIX` follows each way of changing a variable, and belongs to one reading of the makefiles.
basis: observed
cases:
  - name: undefine-brings-the-tab-back
    makefile: |
      .RECIPEPREFIX = >
      undefine .RECIPEPREFIX
      all:
      >@echo body
    expect:
      stdout: |
        body

  - name: override-of-an-argument
    section: 6.7
    basis: manual
    makefile: |
      override .RECIPEPREFIX = >
      all:
      >@echo body
    args: [".RECIPEPREFIX=|"]
    expect:
      stdout: |
        body

  - name: append-to-the-empty-value
    since: 4.3
    makefile: |
      .RECIPEPREFIX += >
      all:
      >@echo body
    expect:
      stdout: |
        body

  - name: conditional-assignment-changes-nothing
    makefile: |
      .RECIPEPREFIX ?= >
      all:
      	@echo body
    expect:
      stdout: |
        body

  - name: from-a-command
    basis: manual
    makefile: |
      .RECIPEPREFIX != echo '>'
      all:
      >@echo body
    expect:
      stdout: |
        body

  - name: tab-is-back-after-a-restart
    section: 3.5
    basis: manual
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
    makefile: |
      other: .RECIPEPREFIX = >
      all:
      	@echo body
    expect:
      stdout: |
        body
