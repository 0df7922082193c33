section: 11
rule: Make reads the members' names and dates from the archive itself.
cases:
  - name: odd-sized-member-is-padded
    basis: observed
    makefile: |
      all: box.a(a.o) box.a(b.o)
      (%): % ; @echo add $%
    files:
      a.o: ""
      b.o: {age: 1000000000}
      box.a: |
        !<arch>
        a.o/            1700000000  0     0     644     3         `
        xy

        b.o/            1700000000  0     0     644     2         `
        x
    expect:
      stdout: |
        add a.o
  - name: zero-date-is-always-stale
    basis: observed
    makefile: |
      all: box.a(a.o) box.a(b.o)
      (%): % ; @echo add $%
    files:
      a.o: {age: 1000000000}
      b.o: {age: 1000000000}
      box.a: |
        !<arch>
        a.o/            0           0     0     644     2         `
        x
        b.o/            1700000000  0     0     644     2         `
        x
    expect:
      stdout: |
        add a.o
  - name: empty-archive
    basis: observed
    makefile: |
      all: box.a(a.o) box.a(b.o)
      (%): % ; @echo add $%
    files:
      a.o: {age: 1000000000}
      b.o: {age: 1000000000}
      box.a: |
        !<arch>
    expect:
      stdout: |
        add a.o
        add b.o
  - name: not-an-archive
    basis: quirk
    note: The file is not an archive at all, and another make may as well report an error.
    makefile: |
      all: box.a(a.o) box.a(b.o)
      (%): % ; @echo add $%
    files:
      a.o: {age: 1000000000}
      b.o: {age: 1000000000}
      box.a: |
        plain text
    expect:
      stdout: |
        add a.o
        add b.o
  - name: long-name-table
    basis: observed
    makefile: |
      all: box.a(a-very-long-member.o) box.a(b.o)
      (%): % ; @echo add $%
    files:
      a.o: {age: 1000000000}
      b.o: {age: 1000000000}
      a-very-long-member.o: {age: 1000000000}
      box.a: |
        !<arch>
        //                                              22        `
        a-very-long-member.o/
        /0              1700000000  0     0     644     2         `
        x
    expect:
      stdout: |
        add b.o
