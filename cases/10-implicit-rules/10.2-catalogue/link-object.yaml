section: 10.2
rule: A program is linked from the object file of the same name by CC, with LDFLAGS before it and the libraries after.
cases:
  - name: object
    makefile: |
      unused:
    files: {n.o: ""}
    args: [-s, "CC=echo CC", LDFLAGS=ldflags, LOADLIBES=loadlibes, LDLIBS=ldlibs, CFLAGS=cflags, n]
    expect:
      stdout: |
        CC ldflags n.o loadlibes ldlibs{{any}}
  - name: object-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.o: ""}
    args: [-n, n]
    expect:
      stdout: |
        cc   n.o   -o n
  - name: more-objects
    makefile: |
      n: b.o a.o
    files: {n.o: "", a.o: "", b.o: ""}
    args: [-s, "CC=echo CC"]
    expect:
      stdout: |
        CC n.o b.o a.o{{any}}
  - name: no-object-of-that-name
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
    args: [-n, n]
    expect:
      stdout: |
        cc   n.o   -o n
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
