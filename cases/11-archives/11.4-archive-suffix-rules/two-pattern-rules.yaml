section: 11.4
rule: A suffix rule that ends in .a makes both .o members and plain .a files from its source suffix.
cases:
  - name: member
    makefile: |
      .SUFFIXES: .src
      .src.a: ; @echo '[$@][$%][$<][$*]'
      unused:
    files: {m.src: ""}
    args: ["box.a(m.o)"]
    expect:
      stdout: |
        [box.a][m.o][m.src][m]
  - name: plain-file
    makefile: |
      .SUFFIXES: .src
      .src.a: ; @echo '[$@][$%][$<][$*]'
      unused:
    files: {m.src: ""}
    args: [m.a]
    expect:
      stdout: |
        [m.a][][m.src][m]
  - name: archive-name-is-free
    makefile: |
      .SUFFIXES: .src
      .src.a: ; @echo '[$@][$%][$<][$*]'
      unused:
    files: {m.src: ""}
    args: ["store(m.o)"]
    expect:
      stdout: |
        [store][m.o][m.src][m]
  - name: only-object-members
    makefile: |
      .SUFFIXES: .src
      .src.a: ; @echo '[$@][$%][$<][$*]'
      unused:
    files: {m.src: ""}
    steps:
      - args: ["box.a(m.obj)"]
        expect:
          stderr: |
            make: *** No rule to make target 'box.a(m.obj)'.  Stop.
          status: 2
          stderr_has: ["box.a(m.obj)"]
      - args: ["box.a(m.o)"]
        expect:
          stdout: |
            [box.a][m.o][m.src][m]
  - name: other-target-suffix
    makefile: |
      .SUFFIXES: .src .lib
      .src.lib: ; @echo $@
      unused:
    files: {m.src: ""}
    steps:
      - args: ["box.lib(m.o)"]
        expect:
          stderr: |
            make: *** No rule to make target 'box.lib(m.o)'.  Stop.
          status: 2
          stderr_has: ["box.lib(m.o)"]
      - args: [m.lib]
        expect:
          stdout: |
            m.lib
  - name: beats-built-in-chain
    makefile: |
      .c.a: ; @echo direct $<
      unused:
    files: {m.src: "", n.c: ""}
    args: ["box.a(n.o)"]
    expect:
      stdout: |
        direct n.c
