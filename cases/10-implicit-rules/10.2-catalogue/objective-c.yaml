section: 10.2
rule: Objective-C sources in .m files are compiled and linked by OBJC, and are made from .ym grammars.
cases:
  - name: compile
    basis: observed
    since: 3.82
    makefile: |
      unused:
    files: {n.m: ""}
    args: [-s, "OBJC=echo OBJC", OBJCFLAGS=objcflags, CPPFLAGS=cppflags, n.o]
    expect:
      stdout: |
        OBJC objcflags cppflags -c -o n.o n.m
  - name: link-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    since: 3.82
    makefile: |
      unused:
    files: {n.m: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc     n.m   -o n
  - name: grammar-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    since: 3.82
    makefile: |
      unused:
    files: {n.ym: ""}
    args: [-n, n.m]
    expect:
      stdout: "yacc  n.ym \nmv -f y.tab.c n.m\n"
