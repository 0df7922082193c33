section: 10.3
rule: The variables of the built-in rules can be set in the makefile, by an argument or in the environment.
cases:
  - name: makefile
    makefile: |
      CC = echo mine
      unused:
    files: {n.c: ""}
    args: [-s, n.o]
    expect:
      stdout: |
        mine {{any}}n.c{{any}}
  - name: environment
    makefile: |
      unused:
    files: {n.c: ""}
    env: {CC: "echo outer", CFLAGS: -x}
    args: [-s, n.o]
    expect:
      stdout: |
        outer {{any}}-x{{any}}n.c{{any}}
  - name: argument-beats-makefile
    makefile: |
      CC = echo mine
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo given", n.o]
    expect:
      stdout: |
        given {{any}}n.c{{any}}
  - name: target-specific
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
    makefile: |
      CC += -x
      unused:
    files: {n.c: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        {{any}} -x {{any}}n.c{{any}}
  - name: cflags-when-linking-from-source
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", CFLAGS=-x, n]
    expect:
      stdout: |
        CC {{any}}-x{{any}}n.c{{any}}
  - name: defaults-are-not-exported
    section: 5.7.2
    makefile: |
      all: ; @echo "[$$CC] $(origin CC)"
    files: {n.c: ""}
    expect:
      stdout: |
        [] default
