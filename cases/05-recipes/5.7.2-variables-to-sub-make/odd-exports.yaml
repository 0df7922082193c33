section: 5.7.2
rule: Any name can be exported by name, and MAKELEVEL is read as far as it is a number.
basis: quirk
cases:
  - name: name-with-an-equals-sign
    note: A variable's name may not contain `=`, and GNU make's result comes from not checking that.
    makefile: |
      name = a=b
      $(name) = c
      export $(name)
      all: ; @$(MAKE) -s inner
      inner: ; @echo '$(a)'
    expect:
      stdout: |
        b=c
  - name: level-with-text-after-it
    note: GNU make reads the leading digits of a level that is no number, and no make ever passes such a value.
    makefile: |
      all: ; @echo $(MAKELEVEL)
    args: [-s]
    env: {MAKELEVEL: 2nd}
    expect:
      stdout: |
        2
