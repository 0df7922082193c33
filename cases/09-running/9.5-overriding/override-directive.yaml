section: 9.5
rule: Only an `override` line of the makefile can change a variable given as an argument.
cases:
  - name: replace
    cites: [9.5/15, 9.5/16, 6.7/2, 9.5/1]
    makefile: |
      override v = file
      all: ; @echo $(v)
    args: [v=arg]
    expect:
      stdout: |
        file
  - name: append
    section: 6.7
    rule: '`override +=` on a simple variable from an argument expands the added text at once.'
    cites: [6.7/3, 6.7/6, 6.6/9, 9.5/13]
    makefile: |
      w = early
      override v += $(w)
      v += ignored
      w = late
      all: ; @echo $(v)
    args: ["v:=arg"]
    expect:
      stdout: |
        arg early
