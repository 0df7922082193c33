section: 5.7.2
rule: A name with `=` in it reaches the environment as it is, and so reads as another name.
basis: quirk
cases:
  - name: equals-sign
    note: A variable's name may not contain `=`, and GNU make's result comes from not checking that.
    makefile: |
      name = a=b
      $(name) = c
      export $(name)
      all:
      	@echo "[$$a]"
    expect:
      stdout: |
        [b=c]
