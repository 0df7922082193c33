section: 6.6
rule: "`+=` on a variable that `foreach` has bound sets the global variable, starting from the bound value."
basis: quirk
cases:
  - name: global-gets-both
    note: GNU make reads the loop's variable and writes a global one, which no makefile does on purpose.
    makefile: |
      $(foreach v,one,$(eval v += two)$(info $(v)))
      all: ; @echo '$(v)'
    expect:
      stdout: |
        one
        one two
