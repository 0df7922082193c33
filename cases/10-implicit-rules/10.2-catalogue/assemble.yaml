section: 10.2
rule: An object file is made from a .s file by AS with ASFLAGS, and a .s file from a .S file by CPP.
cases:
  - name: plain
    cites: [10.2/27, 10.2/28, 10.3/17, 10.3/40, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.s: ""}
    args: [-s, "AS=echo AS", ASFLAGS=asflags, n.o]
    expect:
      stdout: |
        AS asflags {{any}}n.s{{any}}
  - name: plain-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.s: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        as   -o n.o n.s
  - name: direct-from-capital-s-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.S: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        cc    -c -o n.o n.S
  - name: preprocess
    cites: [10.2/29, 10.2/30, 10.3/20, 10.3/44, 9.8/85, 10.3/2, 9.2/8]
    requires: [case-sensitive-names]
    since: 4.4
    makefile: |
      unused:
    files: {n.S: ""}
    args: [-s, "CPP=echo CPP", "CC=echo CC", CPPFLAGS=cppflags, n.s]
    expect:
      files:
        n.s: |
          CPP cppflags n.S
  - name: preprocess-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.S: ""}
    args: [-n, n.s]
    expect:
      stdout: |
        cc -E  n.S > n.s
