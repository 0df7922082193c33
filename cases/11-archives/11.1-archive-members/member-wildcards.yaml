section: 11.1
rule: A wildcard between the parentheses matches the members that the archive holds.
cases:
  - name: star
    cites: [11.1/12, 11.1/13, 10.5.3/27, 4.4/4, 10.5.3/31]
    since: 4.0
    makefile: |
      all: box.a(*.o) ; @echo $^
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1000000000  0     0     644     2         `
        x
        c.txt/          1000000000  0     0     644     2         `
        x
      loose.o: ""
    expect:
      stdout: |
        a.o b.o
  - name: class-and-question-mark
    cites: [11.1/12, 11.1/13, 10.5.3/27, 4.4/2]
    since: 4.0
    makefile: |
      all: box.a([b-z].?) ; @echo $^
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1000000000  0     0     644     2         `
        x
        c.txt/          1000000000  0     0     644     2         `
        x
      loose.o: ""
    expect:
      stdout: |
        b.o
  - name: in-a-list
    cites: [11.1/10, 11.1/12, 10.5.3/27, 10.5.3/31]
    since: 4.0
    makefile: |
      all: box.a(c.txt a*) ; @echo $^
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1000000000  0     0     644     2         `
        x
        c.txt/          1000000000  0     0     644     2         `
        x
      loose.o: ""
    expect:
      stdout: |
        c.txt a.o
  - name: sorted
    cites: [11.1/12, 4.4/4, 10.5.3/27, 10.5.3/31]
    since: 4.0
    makefile: |
      all: box.a(*.o) ; @echo $^
    files:
      box.a: |
        !<arch>
        b.o/            1000000000  0     0     644     2         `
        x
        a.o/            1000000000  0     0     644     2         `
        x
      loose.o: ""
    expect:
      stdout: |
        a.o b.o
  - name: no-match
    cites: [11.1/12, 4.4.2/6, 4.4.2/7, 10.5.3/26, 10.5.3/27, 11.1/13, B/19, 9/7]
    since: 4.0
    makefile: |
      all: box.a(*.zz) ; @echo $^
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1000000000  0     0     644     2         `
        x
        c.txt/          1000000000  0     0     644     2         `
        x
      loose.o: ""
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'box.a(*.zz)', needed by 'all'.  Stop.
          status: 2
          stderr_has: ["box.a(*.zz)"]
      - makefile: |
          all: box.a(*.txt) ; @echo $^
        expect:
          stdout: |
            c.txt
