section: 11.2
rule: The file that goes into the archive can be an intermediate file.
cases:
  - name: from-c-source
    cites: [11.2/6, 11.2/7, 9.3/17, 9.5/1, 10.4/17, 11.2/8, 10.2/11, 10.3/6, 10.3/2, 10.3/16, 10.3/39, 9.2/7]
    makefile: |
      unused:
    files: {m.c: ""}
    args: [-n, CC=cc, AR=ar, ARFLAGS=r, "box.a(m.o)"]
    expect:
      stdout: |
        cc {{any}}-c {{any}}m.c{{any}}
        ar r box.a m.o
        rm {{any}}m.o
  - name: deleted-afterwards
    cites: [11.2/7, 11.2/8, 10.4/16, 10.5.3/12, 10.5.1/8, 9.8/85, 9.5/1, 10.3/2, 10.3/16, 10.3/39, 11.2/4, 11.2/6, 10.4/15, 9.2/7]
    makefile: |
      %.o: %.src ; @touch $@
      unused:
    files: {m.src: ""}
    args: [-s, "AR=echo AR", ARFLAGS=r, "box.a(m.o)"]
    expect:
      stdout: |
        AR r box.a m.o
        {{lines}}
      absent: [m.o]
  - name: fresh-member-needs-no-object
    cites: [11.2/7, 11.2/8, 10.4/13, 10.4/14, 9.8/85, 9.5/1, 10.2/11, 10.3/6, 10.3/2, 10.3/16, 10.3/39, 9.2/9, 4.2/15, 11.2/4]
    makefile: |
      unused:
    files:
      box.a: |
        !<arch>
        m.o/            1700000000  0     0     644     2         `
        x
        n.o/            1000000000  0     0     644     2         `
        x
      m.c: {age: 1000000000}
      n.c: ""
    args: [-s, "CC=echo CC", "AR=echo AR", ARFLAGS=r, "box.a(m.o)", "box.a(n.o)"]
    expect:
      stdout: |
        CC {{any}}n.c{{any}}
        AR r box.a n.o
        {{lines}}
