section: 10.2
rule: A .c file is made from a .y file by YACC with YFLAGS.
cites: [10.2/39, 10.3/27, 10.3/53, 9.3/5, 10.3/2, 9.2/8]
cases:
  - name: grammar-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.y: ""}
    args: [-n, n.c]
    expect:
      stdout: "yacc  n.y \nmv -f y.tab.c n.c\n"
  - name: output-is-renamed
    basis: observed
    makefile: |
      unused:
    files:
      n.y: ""
      gen:
        text: |
          #!/bin/sh
          echo "$*" >y.tab.c
        mode: 755
    args: [-s, YACC=./gen, YFLAGS=yflags, n.c]
    expect:
      files:
        n.c: |
          yflags n.y
      absent: [y.tab.c]
  - name: beats-lex
    basis: quirk
    note: No real project has a grammar and a scanner that would both make the same C file.
    makefile: |
      unused:
    files: {n.y: "", n.l: ""}
    args: [-n, n.c]
    expect:
      stdout: |
        yacc {{any}}
        mv {{any}}
  - name: flags
    makefile: |
      unused:
    files: {n.y: ""}
    args: [-n, YACC=parse, YFLAGS=yflags, n.c]
    expect:
      stdout: |
        {{lines}}
        parse yflags {{any}}n.y{{any}}
        {{lines}}
