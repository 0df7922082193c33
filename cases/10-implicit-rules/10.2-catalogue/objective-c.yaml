section: 10.2
rule: Objective-C sources in .m files are compiled and linked by OBJC, and are made from .ym grammars.
basis: observed
cases:
  - name: compile
    since: 3.82
    makefile: |
      unused:
    files: {n.m: ""}
    args: [-s, "OBJC=echo OBJC", OBJCFLAGS=objcflags, CPPFLAGS=cppflags, n.o]
    expect:
      stdout: |
        OBJC objcflags cppflags -c -o n.o n.m
  - name: link-default-command
    since: 3.82
    basis: observed
    makefile: |
      unused:
    files: {n.m: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc     n.m   -o n
  - name: grammar-default-command
    since: 3.82
    basis: observed
    makefile: |
      unused:
    files: {n.ym: ""}
    args: [-n, n.m]
    expect:
      stdout: "yacc  n.ym \nmv -f y.tab.c n.m\n"
