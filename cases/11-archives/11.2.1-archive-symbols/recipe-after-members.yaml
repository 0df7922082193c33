section: 11.2.1
rule: The recipe of an archive that depends on its members runs after they are updated.
cases:
  - name: new-archive
    cites: [11.2.1/4, 11.2.1/5, 11.2.1/6, 10.5.3/12, 10.5.3/15, 10.5.1/8, 11.1/11, 11.2/2, 10.5.6/1, 4.3/2]
    since: 4.0
    makefile: |
      box.a: box.a(a.o b.o) ; @echo index $@ after $$(sort added)
      (%): % ; @echo $% >>added
    files: {a.o: "", b.o: ""}
    expect:
      stdout: |
        index box.a after a.o b.o
    writes: [added]
  - name: nothing-stale
    cites: [11.2.1/6, 4.2/15, 9.8/4, 10.5.3/12, 10.5.3/15, 10.5.1/8, 11.1/11, 11.2/2, 10.5.6/1, 4.3/2]
    since: 4.0
    makefile: |
      box.a: box.a(a.o b.o) ; @echo index $@ after $$(sort added)
      (%): % ; @echo $% >>added
    files:
      a.o: {age: 1000000000}
      b.o: {age: 1000000000}
      box.a: |
        !<arch>
        a.o/            1700000000  0     0     644     2         `
        x
        b.o/            1700000000  0     0     644     2         `
        x
    steps:
      - expect:
          stdout: |
            make: 'box.a' is up to date.
      - args: [-B]
        expect:
          stdout: |
            index box.a after a.o b.o
        writes: [added]
  - name: no-implicit-ranlib
    cites: [11.2.1/7, 11.2/4, 11.2/11, 9.3/5, 9.5/1, 10.3/2, 10.3/16, 10.3/39]
    makefile: |
      box.a: box.a(a.o)
    files: {a.o: "", b.o: ""}
    args: [-n, AR=ar, ARFLAGS=r]
    expect:
      stdout: |
        ar r box.a a.o
