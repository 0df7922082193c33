section: 11.4
rule: A suffix rule that ends in .a makes both .o members and plain .a files from its source suffix.
cases:
  - name: member
    cites: [11.4/5, 11.4/6, 11.4/7, 11.4/8, 10.5.3/18, 10.5.3/15, 10.7/24, 10.5.3/13, 10.5.3/34, 10.5.3/19, 10.2/8, 10.7/14, 10.7/25, 9.2/7]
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
    cites: [11.4/4, 11.4/9, 11.4/10, 10.5.3/12, 10.5.3/18, 10.7/24, 10.5.3/34, 10.5.3/17, 10.2/8, 10.7/14, 10.7/25, 9.2/7]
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
    cites: [11.4/8, 11.2/2, 10.5.3/18, 10.5.3/15, 10.7/24, 10.5.3/13, 10.5.3/34, 10.2/8, 10.7/14, 10.7/25, 9.2/7]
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
    cites: [11.4/8, 11.4/10, B/19, 10.5.3/18, 10.5.3/15, 10.7/24, 10.5.3/13, 10.5.3/34, 9.6/10, 10.2/8, 10.7/14, 10.7/25, 9.2/7, 9/7]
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
    cites: [11.4/7, 10.7/8, B/19, 10.5.3/12, 10.7/24, 9.6/10, 10.7/14, 10.7/25, 9.2/7, 9/7]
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
    cites: [11.4/8, 10.5.4/14, 10.5.4/15, 10.5.3/18, 10.2/8, 10.7/14, 11.2/2, 9.2/7]
    makefile: |
      .c.a: ; @echo direct $<
      unused:
    files: {m.src: "", n.c: ""}
    args: ["box.a(n.o)"]
    expect:
      stdout: |
        direct n.c
