section: 10.2
rule: A built-in suffix rule is in effect only while its suffixes are on the suffix list.
cases:
  - name: emptied
    makefile: |
      .SUFFIXES:
      unused:
    files: {n.c: "", n.p: ""}
    args: [n.o]
    expect:
      stderr: |
        make: *** No rule to make target 'n.o'.  Stop.
      status: 2
      stderr_has: [n.o]
  - name: source-suffix-left-out
    makefile: |
      .SUFFIXES:
      .SUFFIXES: .o .p
      unused:
    files: {n.c: "", n.p: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        pc {{any}}n.p
  - name: target-suffix-left-out
    makefile: |
      .SUFFIXES:
      .SUFFIXES: .c
      unused:
    files: {n.c: "", n.p: ""}
    args: [-n, n, n.o]
    expect:
      stdout: |
        cc {{any}}n.c{{any}}
      stderr: |
        make: *** No rule to make target 'n.o'.  Stop.
      status: 2
      stderr_has: [n.o]
  - name: version-control-rules-stay
    makefile: |
      .SUFFIXES:
      unused:
    files: {n.c: "", n.p: "", s.doc: ""}
    args: [-n, doc]
    expect:
      stdout: |
        get {{any}}s.doc
