section: 10.1
rule: Implicit rules make a goal that is named as an argument even when no explicit rule exists at all.
cases:
  - name: only-pattern-rules
    makefile: |
      %.up: %.low ; @echo $@
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up
  - name: no-makefile
    files: {n.c: ""}
    args: [-s, "CC=echo CC", n.o]
    expect:
      stdout: |
        CC {{any}}n.c{{any}}
