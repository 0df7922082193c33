section: 10.2
rule: An object file is made from a .p file by PC with PFLAGS and -c.
cases:
  - name: p
    makefile: |
      unused:
    files: {n.p: ""}
    args: [-s, "PC=echo PC", PFLAGS=pflags, n.o]
    expect:
      stdout: |
        PC pflags -c {{any}}n.p{{any}}
  - name: p-default-command
    basis: observed
    makefile: |
      unused:
    files: {n.p: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        pc    -c -o n.o n.p
