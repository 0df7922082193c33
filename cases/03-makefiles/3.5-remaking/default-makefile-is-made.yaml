section: 3.5
rule: If no default makefile exists, make tries to make one.
cases:
  - name: by-a-rule-from-MAKEFILES
    cites: [3.4/1, 3.5/6, 3.5/21, 10.5.3/12]
    files:
      rules.mk: |
        Makefile:
        	@echo 'all: ; @echo made' >$@
    env: {MAKEFILES: rules.mk}
    expect:
      stdout: |
        made
    writes: [Makefile]

  - name: stops-at-the-first-success
    cites: [3.5/21, 9.1/4, 10.5.3/12, 3.5/6, 3.4/1, 4.10/4]
    erratum: default-makefiles-all-made
    note: The manual has make try the default names until it succeeds in making one. GNU make goes on and makes every one that it can.
    files:
      rules.mk: |
        GNUmakefile Makefile:
        	@echo making; echo 'all: ; @echo made' >$@
    env: {MAKEFILES: rules.mk}
    expect:
      stdout: |
        making
        made
    gnu:
      stdout: |
        making
        making
        made
    writes: [GNUmakefile, Makefile]

  - name: not-when-one-exists
    cites: [3.5/3, 3.5/21, 3.2/1]
    makefile: |
      all:
      	@echo existing
      GNUmakefile:
      	@echo 'all: ; @echo made' >$@
    expect:
      stdout: |
        existing
      absent: [GNUmakefile]

  - name: not-with-f
    cites: [3.2/13, 3.5/18, 3.2/10]
    files:
      rules.mk: |
        all:
        	@echo named
        Makefile:
        	@touch $@
    args: [-f, rules.mk]
    expect:
      stdout: |
        named
      absent: [Makefile]
