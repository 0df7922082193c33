section: 10.2
rule: LEX with LFLAGS makes a .c or a .r file from a .l file, and C is assumed unless the makefile points to Ratfor.
cases:
  - name: c-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.l: ""}
    args: [-n, n.c]
    expect:
      stdout: "rm -f n.c \nlex  -t n.l > n.c\n"
  - name: ratfor-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.l: ""}
    args: [-n, n.r]
    expect:
      stdout: "lex  -t n.l > n.r \nmv -f lex.yy.r n.r\n"
  - name: flags
    cites: [10.2/40, 10.2/41, 10.3/26, 10.3/52, 9.3/5, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.l: ""}
    args: [-n, LEX=scan, LFLAGS=lflags, n.c]
    expect:
      stdout: |
        {{lines}}
        scan lflags {{any}}n.l{{any}}
        {{lines}}
  - name: object-goes-through-c
    cites: [10.2/40, 10.2/45, 10.2/46, 9.3/5, 10.2/11, 10.3/2, 9.2/8, 10.4/6, 10.2/41]
    makefile: |
      unused:
    files: {n.l: ""}
    args: [-n, LEX=lex, CC=cc, n.o]
    expect:
      stdout: |
        {{lines}}
        lex {{any}}
        {{lines}}
        cc {{any}}n.c{{any}}
        {{lines}}
  - name: mentioned-ratfor-file
    cites: [10.2/42, 10.2/43, 10.2/47, 9.3/5, 10.2/19, 10.3/2, 10.8/16, 10.8/17, 10.2/15]
    makefile: |
      n.o: n.r
    files: {n.l: ""}
    args: [-n, LEX=lex, FC=f77]
    expect:
      stdout: |
        {{lines}}
        lex {{any}}
        {{lines}}
        f77 {{any}}n.r{{any}}
  - name: c-removed-from-suffixes
    cites: [10.2/10, 10.2/42, 10.2/48, 10.7/24, 9.3/5, 10.2/19, 10.3/2, 9.2/8, 10.7/27, 10.4/6, 10.2/43, 10.2/15]
    makefile: |
      .SUFFIXES:
      .SUFFIXES: .o .r .l
      unused:
    files: {n.l: ""}
    args: [-n, LEX=lex, FC=f77, n.o]
    expect:
      stdout: |
        {{lines}}
        lex {{any}}
        {{lines}}
        f77 {{any}}n.r{{any}}
        {{lines}}
