section: 4.13
rule: A double-colon rule without a recipe uses an implicit rule if one applies.
cases:
  - name: beside-a-rule-with-a-recipe
    makefile: |
      a.out:: extra
      a.out:: ; @echo own
      %.out: %.in ; @echo 'implicit $(sort $^)'
    files:
      a.in: ""
      extra: ""
    expect:
      stdout: |
        implicit a.in extra
        own

  - name: none-applies
    makefile: |
      log:: dep
      log:: ; @echo own
      dep: ; @echo dep
    expect:
      stdout: |
        dep
        own
