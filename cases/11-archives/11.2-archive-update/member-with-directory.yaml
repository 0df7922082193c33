section: 11.2
rule: A directory in a member reference locates the file, and is not part of the member's name in the archive.
cases:
  - name: file-is-passed-with-directory
    cites: [11.2/10, 11.2/11, 9.3/5, 9.5/1, 10.3/2, 10.3/16, 10.3/39, 9.2/7]
    makefile: |
      unused:
    files: {sub/m.o: ""}
    args: [-n, AR=ar, ARFLAGS=r, "box.a(sub/m.o)"]
    expect:
      stdout: |
        ar r box.a sub/m.o
  - name: member-is-found-without-it
    since: 4.0
    basis: observed
    makefile: |
      all: box.a(sub/m.o sub/n.o)
    files:
      box.a: |
        !<arch>
        m.o/            1700000000  0     0     644     2         `
        x
        n.o/            1000000000  0     0     644     2         `
        x
      sub/m.o: {age: 1000000000}
      sub/n.o: ""
    args: [-n, AR=ar, ARFLAGS=r]
    expect:
      stdout: |
        ar r box.a sub/n.o
  - name: archive-in-a-directory
    cites: [11.2/1, 11.2/4, 11.2/11, 9.3/5, 9.5/1, 10.3/2, 10.3/16, 10.3/39, 9.2/7]
    makefile: |
      unused:
    files: {m.o: ""}
    args: [-n, AR=ar, ARFLAGS=r, "sub/box.a(m.o)"]
    expect:
      stdout: |
        ar r sub/box.a m.o
