section: 10.2
rule: A program is linked from the object file of the same name by CC, with LDFLAGS before it and the libraries after.
cases:
  - name: object
    cites: [10.2/31, 10.2/32, 10.3/47, 10.3/50, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.o: ""}
    args: [-s, "CC=echo CC", LDFLAGS=ldflags, LOADLIBES=loadlibes, LDLIBS=ldlibs, CFLAGS=cflags, n]
    expect:
      stdout: |
        CC ldflags n.o loadlibes ldlibs{{any}}
  - name: object-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.o: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc   n.o   -o n
  - name: more-objects
    cites: [10.2/32, 10.2/34, 10.2/35, 9.8/85, 10.3/2, 10.2/31]
    makefile: |
      n: b.o a.o
    files: {n.o: "", a.o: "", b.o: ""}
    args: [-s, "CC=echo CC"]
    expect:
      stdout: |
        CC n.o b.o a.o{{any}}
  - name: no-object-of-that-name
    cites: [10.2/31, 10.2/36, 10.3/2]
    makefile: |
      all: prog ; @echo done
      prog: a.o
    files: {a.o: ""}
    args: ["CC=echo CC"]
    expect:
      stdout: |
        done
  - name: object-beats-source
    basis: observed
    makefile: |
      unused:
    files: {n.o: {age: 10}, n.c: {age: 50}}
    args: [-s, "CC=echo CC", n]
    expect:
      stdout: |
        CC n.o -o n
  - name: mentioned-object-is-compiled-first
    basis: observed
    makefile: |
      n: n.o
    files: {n.c: ""}
    args: [-s, "CC=echo CC"]
    expect:
      stdout: |
        CC {{any}}-c{{any}}n.c{{any}}
        CC n.o{{any}}
