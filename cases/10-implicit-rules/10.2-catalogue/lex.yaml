section: 10.2
rule: LEX with LFLAGS makes a .c or a .r file from a .l file, and C is assumed unless the makefile points to Ratfor.
cases:
  - name: c-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.l: ""}
    args: [-n, n.c]
    expect:
      stdout: "rm -f n.c \nlex  -t n.l > n.c\n"
  - name: ratfor-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.l: ""}
    args: [-n, n.r]
    expect:
      stdout: "lex  -t n.l > n.r \nmv -f lex.yy.r n.r\n"
  - name: flags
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
