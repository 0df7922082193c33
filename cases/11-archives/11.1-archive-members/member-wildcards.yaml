section: 11.1
rule: A wildcard between the parentheses matches the members that the archive holds.
cases:
  - name: star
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
    since: 4.0
    basis: observed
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
    basis: observed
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
