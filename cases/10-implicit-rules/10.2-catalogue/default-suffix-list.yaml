section: 10.2
rule: The default suffix list holds the suffixes of the built-in rules in a fixed order.
cites: [10.2/8, 10.7/31]
cases:
  - name: whole-list
    since: 3.82
    erratum: default-suffix-list
    note: The manual lists .lm after .ym. GNU make has .yl there.
    makefile: |
      all: ; @echo $(SUFFIXES)
    expect:
      stdout: |
        .out .a .ln .o .c .cc .C .cpp .p .f .F .m .r .y .l .ym .lm .s .S .mod .sym .def .h .info .dvi .tex .texinfo .texi .txinfo .w .ch .web .sh .elc .el
    gnu:
      stdout: |
        .out .a .ln .o .c .cc .C .cpp .p .f .F .m .r .y .l .ym .yl .s .S .mod .sym .def .h .info .dvi .tex .texinfo .texi .txinfo .w .ch .web .sh .elc .el
  - name: order-picks-the-source
    basis: observed
    makefile: |
      unused:
    files: {n.c: "", n.cc: "", n.p: "", n.f: "", n.s: ""}
    env: {CC: cc, CXX: g++, PC: pc, FC: f77}
    steps:
      - args: [-n, n.o]
        expect:
          stdout: |
            cc {{any}}n.c{{any}}
      - remove: [n.c]
        args: [-n, n.o]
        expect:
          stdout: |
            g++ {{any}}n.cc{{any}}
      - remove: [n.cc]
        args: [-n, n.o]
        expect:
          stdout: |
            pc {{any}}n.p{{any}}
      - remove: [n.p]
        args: [-n, n.o]
        expect:
          stdout: |
            f77 {{any}}n.f{{any}}
