section: 10.2
rule: An object file is made from a .f, .F or .r file by FC, with CPPFLAGS only for .F and RFLAGS only for .r.
cases:
  - name: plain
    files: {n.f: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags -c {{any}}n.f{{any}}
  - name: plain-default-command
    basis: observed
    files: {n.f: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77   -c -o n.o n.f
  - name: preprocessed
    files: {n.F: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags cppflags -c {{any}}n.F{{any}}
  - name: preprocessed-default-command
    basis: observed
    files: {n.F: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77    -c -o n.o n.F
  - name: ratfor
    files: {n.r: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, CPPFLAGS=cppflags, RFLAGS=rflags, n.o]
    expect:
      stdout: |
        FC fflags rflags -c {{any}}n.r{{any}}
  - name: ratfor-default-command
    basis: observed
    files: {n.r: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        f77    -c -o n.o n.r
