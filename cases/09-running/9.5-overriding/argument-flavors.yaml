section: 9.5
rule: An argument with `=` makes a recursive variable, and one with `:=` or `::=` a simple one.
cases:
  - name: recursive
    cites: [9.5/12, 9.5/13, 6.2.1/3]
    makefile: |
      w = late
      all: ; @echo '[$(v)]'
    args: ["v=$(w)"]
    expect:
      stdout: |
        [late]
  - name: simple
    basis: observed
    makefile: |
      w = late
      all: ; @echo '[$(v)]'
    args: ["v:=a$(w)"]
    expect:
      stdout: |
        [a]
  - name: posix-simple
    basis: observed
    since: 4.0
    makefile: |
      w = late
      all: ; @echo '[$(v)]'
    args: ["v::=a$(w)"]
    expect:
      stdout: |
        [a]
  - name: simple-sees-earlier-arguments-only
    basis: observed
    makefile: |
      w = late
      all: ; @echo '[$(v)]'
    args: [a=1, "v:=$(a)$(b)", b=2]
    expect:
      stdout: |
        [1]
  - name: recursive-sees-automatic-variables
    cites: [9.5/12, 9.5/13, 10.5.3/12, 6.2.1/3]
    makefile: |
      w = late
      all: ; @echo '[$(v)]'
    args: ["v=$@"]
    expect:
      stdout: |
        [all]
