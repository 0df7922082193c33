section: 10.2
rule: An object file is made from a .p file by PC with PFLAGS and -c.
cites: [10.2/14, 10.3/23, 10.3/54, 9.8/85, 10.3/2, 9.2/8]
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
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.p: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        pc    -c -o n.o n.p
