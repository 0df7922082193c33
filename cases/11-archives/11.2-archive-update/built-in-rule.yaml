section: 11.2
rule: A built-in rule copies the file of the member's name into the archive with AR and ARFLAGS.
cases:
  - name: command
    cites: [11.2/3, 11.2/4, 11.2/11, 10.3/39, 9.8/85, 9.5/1, 10.3/2, 10.3/16, 9.2/7]
    makefile: |
      unused:
    files: {m.o: ""}
    args: ["AR=echo AR", ARFLAGS=flags, -s, "box.a(m.o)"]
    expect:
      stdout: |
        AR flags box.a m.o
  - name: any-file
    cites: [11.2/3, 11.2/4, 11.2/11, 9.3/5, 9.5/1, 10.3/2, 10.3/16, 10.3/39, 9.2/7]
    makefile: |
      unused:
    files: {m.o: "", notes.txt: ""}
    args: [-n, AR=ar, ARFLAGS=r, "box(notes.txt)"]
    expect:
      stdout: |
        ar r box notes.txt
  - name: removed-by-no-builtin-rules
    cites: [11.2/2, 11.2/3, 10.2/2, 10.5.3/15, B/19, 9.6/10, 9.8/78, 9.2/7, 9/7]
    makefile: |
      unused:
    files: {m.o: ""}
    steps:
      - args: [-r, "box.a(m.o)"]
        expect:
          stderr: |
            make: *** No rule to make target 'box.a(m.o)'.  Stop.
          status: 2
          stderr_has: ["box.a(m.o)"]
      - makefile: |
          (%): % ; @echo $%
        args: [-r, "box.a(m.o)"]
        expect:
          stdout: |
            m.o
  - name: only-stale-members
    cites: [11.2/4, 11.2/11, 4.2/15, 9.3/5, 9.5/1, 10.3/2, 10.3/16, 10.3/39, 11.1/11, 9.2/2]
    since: 4.0
    makefile: |
      all: box.a(m.o n.o)
    files:
      m.o: ""
      box.a: |
        !<arch>
        m.o/            1700000000  0     0     644     2         `
        x
        n.o/            1700000000  0     0     644     2         `
        x
      n.o: {age: 1000000000}
    args: [-n, AR=ar, ARFLAGS=r]
    expect:
      stdout: |
        ar r box.a m.o
  - name: real-ar
    cites: [11.1/8, 11.2/5, 11.2/11, 9.5/1, 10.3/2, 10.3/16, 10.3/39, 5.2/1, 4.3/2]
    requires: [ar-dates]
    makefile: |
      all: box.a(m.o) ; @ar t box.a
    files: {m.o: ""}
    args: [AR=ar, ARFLAGS=cr]
    expect:
      stdout: |
        ar cr box.a m.o
        m.o
    writes: [box.a]
