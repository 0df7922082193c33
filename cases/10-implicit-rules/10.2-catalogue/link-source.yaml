section: 10.2
rule: A program is compiled and linked from one source file in a single command.
cases:
  - name: c
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", LDFLAGS=ldflags, LDLIBS=ldlibs, n]
    expect:
      stdout: |
        CC ldflags n.c ldlibs{{any}}
  - name: c-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc     n.c   -o n
  - name: cc-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.cc: ""}
    args: [-n, n]
    expect:
      stdout: |
        g++     n.cc   -o n
  - name: cpp-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.cpp: ""}
    args: [-n, n]
    expect:
      stdout: |
        g++     n.cpp   -o n
  - name: capital-c-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.C: ""}
    args: [-n, n]
    expect:
      stdout: |
        g++     n.C   -o n
  - name: pascal
    makefile: |
      unused:
    files: {n.p: ""}
    args: [-s, "PC=echo PC", LDFLAGS=ldflags, LDLIBS=ldlibs, n]
    expect:
      stdout: |
        PC ldflags n.p ldlibs{{any}}
  - name: pascal-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.p: ""}
    args: [-n, n]
    expect:
      stdout: |
        pc     n.p   -o n
  - name: fortran
    makefile: |
      unused:
    files: {n.f: ""}
    args: [-s, "FC=echo FC", LDFLAGS=ldflags, LDLIBS=ldlibs, n]
    expect:
      stdout: |
        FC ldflags n.f ldlibs{{any}}
  - name: fortran-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.f: ""}
    args: [-n, n]
    expect:
      stdout: |
        f77    n.f   -o n
  - name: capital-f-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-n, n]
    expect:
      stdout: |
        f77     n.F   -o n
  - name: ratfor-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-n, n]
    expect:
      stdout: |
        f77     n.r   -o n
  - name: assembler
    makefile: |
      unused:
    files: {n.s: ""}
    args: [-s, "CC=echo CC", LDFLAGS=ldflags, LDLIBS=ldlibs, n]
    expect:
      stdout: |
        CC ldflags n.s ldlibs{{any}}
  - name: assembler-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.s: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc    n.s   -o n
  - name: capital-s-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.S: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc     n.S   -o n
