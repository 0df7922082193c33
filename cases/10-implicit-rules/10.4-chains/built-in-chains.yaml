section: 10.4
rule: Built-in rules chain like any others, and a direct rule is preferred to a chain.
cases:
  - name: no-object-between-source-and-program
    cites: [10.4/34, 10.4/35, 10.4/36, 10.4/37, 9.8/85, 10.2/37, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", n]
    expect:
      stdout: |
        CC {{any}}n.c{{any}}
  - name: rcs-yacc-compile
    cites: [10.4/2, 10.4/29, 10.4/30, 9.8/85, 10.2/39, 10.2/57, 10.2/58, 10.2/11, 10.3/2, 9.2/8, 10.4/6, 10.4/15]
    makefile: |
      unused:
    files:
      "RCS/n.y,v": ""
      co:
        text: |
          #!/bin/sh
          echo checkout; : >n.y
        mode: 755
      yacc:
        text: |
          #!/bin/sh
          echo parse; : >y.tab.c
        mode: 755
    args: [-s, CO=./co, YACC=./yacc, "CC=echo CC", n.o]
    expect:
      stdout: |
        checkout
        parse
        CC {{any}}n.c{{any}}
        {{lines}}
      absent: [n.y, n.c]
    writes: [y.tab.c]
