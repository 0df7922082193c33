section: 10.2
rule: A .f file is made from a .F or .r file by FC with -F.
cases:
  - name: preprocessed
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, n.f]
    expect:
      stdout: |
        FC fflags -F {{any}}n.F{{any}}
  - name: preprocessed-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-n, n.f]
    expect:
      stdout: |
        f77    -F -o n.f n.F
  - name: ratfor
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-s, "FC=echo FC", FFLAGS=fflags, RFLAGS=rflags, n.f]
    expect:
      stdout: |
        FC fflags rflags -F {{any}}n.r{{any}}
  - name: ratfor-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-n, n.f]
    expect:
      stdout: |
        f77    -F -o n.f n.r
  - name: flag-order
    erratum: fortran-preprocess-order
    note: The manual gives the precise recipe with CPPFLAGS before FFLAGS. GNU make puts FFLAGS first.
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
