section: 5.7.2
rule: Any name can be exported by name, and MAKELEVEL is read as far as it is a number.
basis: observed
cases:
  - name: name-with-an-equals-sign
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
    makefile: |
      all: ; @echo $(MAKELEVEL)
    args: [-s]
    env: {MAKELEVEL: 2nd}
    expect:
      stdout: |
        2
