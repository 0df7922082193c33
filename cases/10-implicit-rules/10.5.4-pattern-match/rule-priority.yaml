section: 10.5.4
rule: The makefile's rules beat built-in ones, but a rule that needs no chain beats any that does.
cases:
  - name: own-before-built-in
    cites: [10.5.4/14, 9.2/8, 10.5.1/8]
    makefile: |
      %.o: %.mine ; @echo own
      unused:
    files: {n.c: "", n.mine: ""}
    args: [n.o]
    expect:
      stdout: |
        own
  - name: direct-built-in-before-own-chain
    cites: [10.5.4/15, 9.3/5, 10.2/11, 10.3/2, 9.2/8, 10.5.1/8]
    makefile: |
      %.o: %.mine ; @echo own
      %.mine: %.seed ; @echo seed
      unused:
    files: {n.c: "", n.seed: ""}
    args: [-n, CC=cc, n.o]
    expect:
      stdout: |
        cc {{any}}n.c{{any}}
  - name: direct-before-shorter-stem
    cites: [10.5.4/15, 9.2/8, 10.5.1/8]
    makefile: |
      t-%.up: %.mid ; @echo chained
      %.mid: %.seed ; @echo seed
      %.up: ; @echo direct
      unused:
    files: {n.seed: ""}
    args: [t-n.up]
    expect:
      stdout: |
        direct
