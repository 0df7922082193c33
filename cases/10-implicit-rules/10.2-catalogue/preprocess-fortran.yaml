section: 10.2
rule: A .f file is made from a .F or .r file by FC with -F.
cases:
  - name: preprocessed
    cites: [10.2/20, 10.2/21, 10.2/23, 9.8/85, 10.3/2, 9.2/8]
    requires: [case-sensitive-names]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, n.f]
    expect:
      stdout: |
        FC fflags -F {{any}}n.F{{any}}
  - name: preprocessed-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-n, n.f]
    expect:
      stdout: |
        f77    -F -o n.f n.F
  - name: ratfor
    cites: [10.2/20, 10.2/24, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, RFLAGS=rflags, n.f]
    expect:
      stdout: |
        FC fflags rflags -F {{any}}n.r{{any}}
  - name: ratfor-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-n, n.f]
    expect:
      stdout: |
        f77    -F -o n.f n.r
  - name: flag-order
    cites: [10.2/22, 10.2/23, 9.8/85, 10.3/2, 9.2/8]
    requires: [case-sensitive-names]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    erratum: fortran-preprocess-order
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, n.f]
    expect:
      stdout: |
        FC cppflags fflags -F {{any}}
    gnu:
      stdout: |
        FC fflags cppflags -F -o n.f n.F
