section: 4.9
rule: >-
  Special targets combine with each other and may share a rule line.
since: 4.4
cites: [3.5/16, 3.3/25, 6.5/12]
cases:
  - name: phony-makefile-that-is-missing
    rule: An optional makefile that is phony and missing is not made.
    makefile: |
      .PHONY: gen.mk
      -include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo made; echo v=1 >$@
    expect:
      stdout: |
        all []
