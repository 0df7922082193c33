section: 6.6
rule: "`+=` on a variable that `foreach` has bound sets the global variable, starting from the bound value."
basis: observed
cases:
  - name: global-gets-both
    makefile: |
      $(foreach v,one,$(eval v += two)$(info $(v)))
      all: ; @echo '$(v)'
    expect:
      stdout: |
        one
        one two
