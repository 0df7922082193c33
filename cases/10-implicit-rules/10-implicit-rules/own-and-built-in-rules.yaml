section: 10
rule: Pattern rules, suffix rules and built-in rules all take part in one chain.
cites: [10/8, 10/11, 10/12, 10.7/8, 10.5.3/12, 10.5.1/8, 10.7/24, 9.8/85, 10.2/11, 10.3/2, 9.2/8, 10.7/14, 10.4/6, 10.4/28]
cases:
  - name: three-kinds
    makefile: |
      .SUFFIXES: .mid
      %.mid: %.seed ; @echo pattern $@
      .mid.c: ; @echo suffix $@
      unused:
    files: {n.seed: ""}
    args: [-s, "CC=echo built-in", n.o]
    expect:
      stdout: |
        pattern n.mid
        suffix n.c
        built-in {{any}}n.c{{any}}
        {{lines}}
