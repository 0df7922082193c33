section: 9.5
rule: Only an `override` line of the makefile can change a variable given as an argument.
cases:
  - name: replace
    cites: [9.5/15, 9.5/16]
    makefile: |
      override v = file
      all: ; @echo $(v)
    args: [v=arg]
    expect:
      stdout: |
        file
  - name: append
    cites: [6.7/3, 6.7/6]
    section: 6.7
    makefile: |
      override v += file
      v += ignored
      all: ; @echo $(v)
    args: [v=arg]
    expect:
      stdout: |
        arg file
