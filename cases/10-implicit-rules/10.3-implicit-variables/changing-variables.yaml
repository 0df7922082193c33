section: 10.3
rule: The variables of the built-in rules can be set in the makefile, by an argument or in the environment.
cases:
  - name: makefile
    cites: [10.3/2, 10.3/6, 10.3/10, 10.5.2/2, 9.8/85, 10.2/11, 9.2/8]
    makefile: |
      CC = echo mine
      unused:
    files: {n.c: ""}
    args: [-s, n.o]
    expect:
      stdout: |
        mine {{any}}n.c{{any}}
  - name: environment
    cites: [10.3/2, 10.3/7, 10/9, 9.8/85, 10.2/11, 9.2/8, 10.5.2/2, 10.3/6]
    makefile: |
      unused:
    files: {n.c: ""}
    env: {CC: "echo outer", CFLAGS: -x}
    args: [-s, n.o]
    expect:
      stdout: |
        outer {{any}}-x{{any}}n.c{{any}}
  - name: argument-beats-makefile
    cites: [10.3/2, 9.5/2, 9.8/85, 10.2/11, 9.2/8]
    makefile: |
      CC = echo mine
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo given", n.o]
    expect:
      stdout: |
        given {{any}}n.c{{any}}
  - name: target-specific
    cites: [10.3/6, 6.11/4, 6.11/9, 9.8/85, 10.2/11, 6.6/3, 9.2/8]
    makefile: |
      CC = echo
      n.o: CC += special
      unused:
    files: {n.c: "", m.c: ""}
    args: [-s, n.o]
    expect:
      stdout: |
        special {{any}}n.c{{any}}
  - name: append-to-default
    cites: [10.3/2, 10.3/10, 6.6/3, 9.3/5, 10.2/11, 9.2/8, 10.5.2/2, 10.3/18]
    makefile: |
      CC += -x
      unused:
    files: {n.c: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        {{any}} -x {{any}}n.c{{any}}
  - name: cflags-when-linking-from-source
    basis: observed
    note: The manual puts the flags among the arguments of the command, but does not say where.
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", CFLAGS=-x, n]
    expect:
      stdout: |
        CC {{any}}-x{{any}}n.c{{any}}
  - name: defaults-are-not-exported
    cites: [5.7.2/5, 5.7.2/14, 8.11/9]
    section: 5.7.2
    makefile: |
      all: ; @echo "[$$CC] $(origin CC)"
    files: {n.c: ""}
    expect:
      stdout: |
        [] default
