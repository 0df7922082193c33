section: 9.5
rule: Only an `override` line of the makefile can change a variable given as an argument.
cases:
  - name: replace
    makefile: |
      override v = file
      all: ; @echo $(v)
    args: [v=arg]
    expect:
      stdout: |
        file
  - name: append
    section: 6.7
    makefile: |
      override v += file
      v += ignored
      all: ; @echo $(v)
    args: [v=arg]
    expect:
      stdout: |
        arg file
