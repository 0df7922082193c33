section: 10.3
rule: The default of CPP refers to CC.
basis: observed
cases:
  - name: changed-compiler
    makefile: |
      CC = mine
      all: ; @echo $(CPP)
    expect:
      stdout: |
        mine -E
