section: 4.13
rule: A double-colon rule without a recipe uses an implicit rule if one applies.
cases:
  - name: beside-a-rule-with-a-recipe
    cites: [4.13/7, 4.13/11, 4.13/14, 10.5.3/26, 10.5.1/8, 8.2/39, 10.5.1/9]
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
    cites: [4.13/7, 4.13/11, 4.13/14, 10.8/29, 4.3/2]
    makefile: |
      log:: dep
      log:: ; @echo own
      dep: ; @echo dep
    expect:
      stdout: |
        dep
        own
