section: 10.2
rule: An object file is made from a .f, .F or .r file by FC, with CPPFLAGS only for .F and RFLAGS only for .r.
cases:
  - name: plain
    makefile: |
      unused:
    files: {n.f: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags -c {{any}}n.f{{any}}
  - name: plain-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.f: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77   -c -o n.o n.f
  - name: preprocessed
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags cppflags -c {{any}}n.F{{any}}
  - name: preprocessed-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77    -c -o n.o n.F
  - name: ratfor
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags rflags -c {{any}}n.r{{any}}
  - name: ratfor-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77    -c -o n.o n.r
