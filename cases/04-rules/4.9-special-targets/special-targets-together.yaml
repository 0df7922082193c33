section: 4.9
rule: >-
  Special targets combine with each other and may share a rule line.
basis: observed
since: 4.4
cases:
  - name: phony-makefile-that-is-missing
    makefile: |
      .PHONY: gen.mk
      -include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo made; echo v=1 >$@
    expect:
      stdout: |
        all []
