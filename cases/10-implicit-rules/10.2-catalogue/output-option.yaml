section: 10.2
rule: The rules that make object files name their output through OUTPUT_OPTION.
cases:
  - name: default
    basis: observed
    makefile: |
      out: ; @echo '[$(OUTPUT_OPTION)]'
    expect:
      stdout: |
        [-o out]
  - name: replaced
    cites: [10.2/72, 10.5.3/12, 9.8/85, 10.2/11, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "CC=echo CC", "OUTPUT_OPTION=to:$@", n.o]
    expect:
      stdout: |
        CC {{any}}to:n.o{{any}}
  - name: source-found-by-vpath
    basis: observed
    makefile: |
      VPATH = src
      unused:
    files: {src/n.c: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        cc {{any}}-o n.o src/n.c
  - name: assembler
    cites: [10.2/72, 10.5.3/12, 9.8/85, 10.3/2, 9.2/8, 10.2/27, 10.2/28]
    erratum: output-option-unused
    note: The manual says that every rule for an object file uses OUTPUT_OPTION. GNU make's rules for .s, .S and .mod sources write -o themselves.
    makefile: |
      unused:
    files: {n.s: ""}
    args: [-s, "AS=echo AS", "OUTPUT_OPTION=to:$@", n.o]
    expect:
      stdout: |
        AS {{any}}to:n.o{{any}}
    gnu:
      stdout: |
        AS -o n.o n.s
