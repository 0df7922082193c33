section: 10.2
rule: A built-in suffix rule is in effect only while its suffixes are on the suffix list.
cases:
  - name: emptied
    cites: [10.2/7, 10.2/10, 10.7/26, 10.7/27, 10.2/9, 9.8/85, 10.2/11, 10.3/2, 9.6/10, 9.2/8]
    makefile: |
      .SUFFIXES:
      unused:
    files: {n.c: "", n.p: ""}
    steps:
      - args: [n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          unused:
        args: [-s, "CC=echo CC", n.o]
        expect:
          stdout: |
            CC {{any}}n.c{{any}}
  - name: source-suffix-left-out
    cites: [10.2/9, 10.2/10, 10.7/28, 10.7/29, 10.7/24, 9.3/5, 10.2/14, 10.3/2, 9.2/8, 10.7/27]
    makefile: |
      .SUFFIXES:
      .SUFFIXES: .o .p
      unused:
    files: {n.c: "", n.p: ""}
    args: [-n, PC=pc, n.o]
    expect:
      stdout: |
        pc {{any}}n.p{{any}}
  - name: target-suffix-left-out
    cites: [10.2/6, 10.2/10, 10.2/37, 10.7/24, 9.3/5, 10.3/2, 9.6/10, 9.2/8, 9.2/9, 10.7/27]
    makefile: |
      .SUFFIXES:
      .SUFFIXES: .c
      unused:
    files: {n.c: "", n.p: ""}
    steps:
      - args: [-n, CC=cc, n, n.o]
        expect:
          stdout: |
            cc {{any}}n.c{{any}}
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - args: [-n, CC=cc, n]
        expect:
          stdout: |
            cc {{any}}n.c{{any}}
  - name: version-control-rules-stay
    cites: [10.2/1, 10.2/10, 10.2/61, 9.3/5, 10.2/9, 10.2/62, 10.7/27, 10.3/2, 9.2/8]
    makefile: |
      .SUFFIXES:
      unused:
    files: {n.c: "", n.p: "", s.doc: ""}
    args: [-n, GET=get, doc]
    expect:
      stdout: |
        get {{any}}s.doc{{any}}
