section: 10.2
rule: The built-in recipes go through the COMPILE, LINK and PREPROCESS variable of the source suffix.
cases:
  - name: compile
    cites: [10.2/69, 10.2/70, 9.8/85, 10.2/11, 9.2/8, 9.5/1, 10.5.2/2]
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "COMPILE.c=echo mine", n.o]
    expect:
      stdout: |
        mine {{any}}n.c{{any}}
  - name: link
    cites: [10.2/69, 10.2/71, 9.8/85, 9.2/8, 9.5/1, 10.2/37, 10.2/38]
    makefile: |
      unused:
    files: {n.p: ""}
    args: [-s, "LINK.p=echo mine", n]
    expect:
      stdout: |
        mine {{any}}n.p{{any}}
  - name: preprocess
    cites: [10.2/69, 10.2/71, 9.8/85, 9.2/8, 9.5/1, 10.2/29, 10.2/30, 10.3/20]
    requires: [case-sensitive-names]
    makefile: |
      unused:
    files: {n.S: ""}
    args: [-s, "PREPROCESS.S=echo mine", n.s]
    expect:
      files:
        n.s: |
          mine n.S
  - name: usable-in-own-rules
    cites: [10.2/17, 10.2/69, 10.2/70, 10.3/2]
    makefile: |
      all: ; @$(COMPILE.f) file
    args: ["FC=echo FC", FFLAGS=fflags]
    expect:
      stdout: |
        FC fflags -c file
  - name: cpp-follows-cc
    basis: observed
    makefile: |
      unused:
    files: {n.cpp: ""}
    args: [-s, "COMPILE.cc=echo mine", n.o]
    expect:
      stdout: |
        mine -o n.o n.cpp
