section: 10.2
rule: A program is compiled and linked from one source file in a single command.
cases:
  - name: c
    cites: [10.2/33, 10.2/37, 10.3/47, 10.3/49, 9.8/85, 10.3/2, 9.2/8, 10.2/38]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.c: ""}
    steps:
      - args: [-s, "CC=echo CC", n]
        expect:
          stdout: |
            CC {{any}}n.c{{any}}
      - args: [-s, "CC=echo CC", LDFLAGS=flag, LDLIBS=flag, n]
        expect:
          stdout: |
            CC {{any}}flag{{any}}flag{{any}}
  - name: c-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc     n.c   -o n
  - name: cc-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.cc: ""}
    args: [-n, n]
    expect:
      stdout: |
        g++     n.cc   -o n
  - name: cpp-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.cpp: ""}
    args: [-n, n]
    expect:
      stdout: |
        g++     n.cpp   -o n
  - name: capital-c-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.C: ""}
    args: [-n, n]
    expect:
      stdout: |
        g++     n.C   -o n
  - name: pascal
    cites: [10.2/37, 10.2/38, 10.3/47, 10.3/49, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.p: ""}
    steps:
      - args: [-s, "PC=echo PC", n]
        expect:
          stdout: |
            PC {{any}}n.p{{any}}
      - args: [-s, "PC=echo PC", LDFLAGS=flag, LDLIBS=flag, n]
        expect:
          stdout: |
            PC {{any}}flag{{any}}flag{{any}}
  - name: pascal-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.p: ""}
    args: [-n, n]
    expect:
      stdout: |
        pc     n.p   -o n
  - name: fortran
    cites: [10.2/37, 10.2/38, 10.3/47, 10.3/49, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.f: ""}
    steps:
      - args: [-s, "FC=echo FC", n]
        expect:
          stdout: |
            FC {{any}}n.f{{any}}
      - args: [-s, "FC=echo FC", LDFLAGS=flag, LDLIBS=flag, n]
        expect:
          stdout: |
            FC {{any}}flag{{any}}flag{{any}}
  - name: fortran-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.f: ""}
    args: [-n, n]
    expect:
      stdout: |
        f77    n.f   -o n
  - name: capital-f-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.F: ""}
    args: [-n, n]
    expect:
      stdout: |
        f77     n.F   -o n
  - name: ratfor-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.r: ""}
    args: [-n, n]
    expect:
      stdout: |
        f77     n.r   -o n
  - name: assembler
    cites: [10.2/37, 10.2/38, 10.3/47, 10.3/49, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.s: ""}
    steps:
      - args: [-s, "CC=echo CC", n]
        expect:
          stdout: |
            CC {{any}}n.s{{any}}
      - args: [-s, "CC=echo CC", LDFLAGS=flag, LDLIBS=flag, n]
        expect:
          stdout: |
            CC {{any}}flag{{any}}flag{{any}}
  - name: assembler-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.s: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc    n.s   -o n
  - name: capital-s-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.S: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc     n.S   -o n
  - name: libraries-follow-the-source
    note: A linker needs the libraries after the source. The manual gives that order only for linking an object file.
    basis: observed
    makefile: |
      unused:
    files: {c.c: "", p.p: "", f.f: "", s.s: ""}
    args: [-s, CC=echo, PC=echo, FC=echo, LDFLAGS=ldflags, LDLIBS=ldlibs, c, p, f, s]
    expect:
      stdout: |
        ldflags c.c ldlibs -o c
        ldflags p.p ldlibs -o p
        ldflags f.f ldlibs -o f
        ldflags s.s ldlibs -o s
