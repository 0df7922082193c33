section: 10.2
rule: An object file is made from a .f, .F or .r file by FC, with CPPFLAGS only for .F and RFLAGS only for .r.
cases:
  - name: plain
    cites: [10.2/15, 10.2/17, 10.3/21, 10.3/45, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.f: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags -c {{any}}n.f{{any}}
  - name: plain-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.f: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77   -c -o n.o n.f
  - name: preprocessed
    cites: [10.2/15, 10.2/18, 9.8/85, 10.3/2, 9.2/8]
    requires: [case-sensitive-names]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags cppflags -c {{any}}n.F{{any}}
  - name: preprocessed-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77    -c -o n.o n.F
  - name: ratfor
    cites: [10.2/15, 10.2/19, 10.3/55, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags rflags -c {{any}}n.r{{any}}
  - name: ratfor-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77    -c -o n.o n.r
