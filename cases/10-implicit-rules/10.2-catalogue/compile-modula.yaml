section: 10.2
rule: M2C makes a .sym file from a .def file and an object file from a .mod file.
cases:
  - name: definition
    cites: [10.2/25, 10.3/22, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.def: ""}
    args: [-s, "M2C=echo M2C", M2FLAGS=m2flags, DEFFLAGS=defflags, MODFLAGS=modflags, n.sym]
    expect:
      stdout: |
        M2C m2flags defflags {{any}}n.def{{any}}
  - name: definition-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.def: ""}
    args: [-n, n.sym]
    expect:
      stdout: |
        m2c    -o n.sym n.def
  - name: module
    cites: [10.2/26, 9.8/85, 10.3/2, 9.2/8]
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.mod: ""}
    args: [-s, "M2C=echo M2C", M2FLAGS=m2flags, DEFFLAGS=defflags, MODFLAGS=modflags, n.o]
    expect:
      stdout: |
        M2C m2flags modflags {{any}}n.mod{{any}}
  - name: module-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.mod: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        m2c    -o n.o n.mod
  - name: program-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.mod: ""}
    args: [-n, n]
    expect:
      stdout: |
        m2c    -o n -e n n.mod
