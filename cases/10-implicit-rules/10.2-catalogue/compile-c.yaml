section: 10.2
rule: An object file is made from a .c file by CC with CFLAGS, CPPFLAGS and -c.
cases:
  - name: c
    cites: [10.2/11, 10/10, 10.3/18, 10.3/41, 9.8/85, 10.3/2, 9.2/8, 10.5.2/2]
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", CFLAGS=cflags, n.o]
    expect:
      stdout: |
        CC {{any}}cflags{{any}}n.c{{any}}
  - name: c-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        cc    -c -o n.o n.c
  - name: cppflags
    cites: [10.2/11, 10.3/4, 10.3/44, 9.8/85, 10.3/2, 9.2/8, 10.5.2/2]
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", CPPFLAGS=cppflags, n.o]
    expect:
      stdout: |
        CC {{any}}cppflags{{any}}n.c{{any}}
  - name: compile-only
    cites: [10.2/1, 10.2/11, 10/4, 10/6, 9.8/85, 10.3/2, 9.2/8, 10.5.2/2]
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", n.o]
    expect:
      stdout: |
        CC {{any}}-c {{any}}n.c{{any}}
  - name: in-a-directory
    basis: observed
    makefile: |
      unused:
    files: {src/n.c: ""}
    args: [-s, "CC=echo CC", src/n.o]
    expect:
      stdout: |
        CC -c -o src/n.o src/n.c
  - name: failure-names-the-built-in-rule
    since: 4.2
    basis: observed
    makefile: |
      unused:
    files: {n.c: ""}
    steps:
      - args: [-s, CC=false, n.o]
        expect:
          stderr: |
            make: *** [<builtin>: n.o] Error 1
          status: 2
          stderr_has: [n.o]
      - args: [-s, "CC=echo CC", n.o]
        expect:
          stdout: |
            CC {{any}}n.c
