section: P.11.7
rule: Make finds a member by its whole name, wherever it is in the archive.
cases:
  - name: after-a-member-of-odd-size
    note: The archive is in the common ar format, and dates its members to 2017.
    requires: [ar]
    makefile: |
      .POSIX:
      all: lib.a(n.o) lib.a(x.o)
      lib.a(n.o) lib.a(x.o): in
      	@echo update $%
    files:
      in: {age: 1000000000}
      lib.a: |
        !<arch>
        m.o/            1500000000  0     0     644     3         `
        obj
        n.o/            1500000000  0     0     644     4         `
        obj
    expect:
      stdout: |
        update x.o

  - name: name-begins-another
    note: The archive is in the common ar format, and dates its member to 2017.
    requires: [ar]
    makefile: |
      .POSIX:
      all: lib.a(m.o) lib.a(m.o.o)
      lib.a(m.o) lib.a(m.o.o): in
      	@echo update $%
    files:
      in: {age: 1000000000}
      lib.a: |
        !<arch>
        m.o.o/          1500000000  0     0     644     4         `
        obj
    expect:
      stdout: |
        update m.o
