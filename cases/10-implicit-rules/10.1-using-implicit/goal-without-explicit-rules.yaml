section: 10.1
rule: Implicit rules make a goal that is named as an argument even when no explicit rule exists at all.
cases:
  - name: only-pattern-rules
    cites: [10.1/2, 10.1/3, 9.2/11, 10.5.3/12, 10.5.1/8]
    makefile: |
      %.up: %.low ; @echo $@
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up
  - name: no-makefile
    cites: [10/5, 10/7, 3.2/8, 10.2/11, 9.8/85, 10.3/2, 9.2/8]
    files: {n.c: ""}
    args: [-s, "CC=echo CC", n.o]
    expect:
      stdout: |
        CC {{any}}n.c{{any}}
