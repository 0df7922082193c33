section: 10.2
rule: CWEAVE makes a .tex file and CTANGLE a .c file from a .w file, together with the .ch file when there is one.
cases:
  - name: weave
    cites: [10.2/53, 10.3/33, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.w: ""}
    args: [-s, "CWEAVE=echo CWEAVE", n.tex]
    expect:
      stdout: |
        CWEAVE {{any}}n.w{{any}}
  - name: weave-default-command
    basis: quirk
    note: The case pins the whole text of a built-in recipe, of which the manual gives only the program.
    makefile: |
      unused:
    files: {n.w: ""}
    args: [-n, n.tex]
    expect:
      stdout: |
        cweave n.w - n.tex
  - name: tangle
    cites: [10.2/54, 10.3/35, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.w: ""}
    args: [-s, "CTANGLE=echo CTANGLE", n.c]
    expect:
      stdout: |
        CTANGLE {{any}}n.w{{any}}
  - name: tangle-default-command
    basis: quirk
    note: The case pins the whole text of a built-in recipe, of which the manual gives only the program.
    makefile: |
      unused:
    files: {n.w: ""}
    args: [-n, n.c]
    expect:
      stdout: |
        ctangle n.w - n.c
  - name: weave-with-change-file
    cites: [10.2/53, 9.8/85, 10.3/2, 9.2/8]
    erratum: cweb-change-file
    note: The manual says that an existing .ch file is used too. GNU make finds the rule without it first, so the file is ignored.
    makefile: |
      unused:
    files: {n.w: "", n.ch: ""}
    args: [-s, "CWEAVE=echo CWEAVE", n.tex]
    expect:
      stdout: |
        CWEAVE {{any}}n.ch{{any}}
    gnu:
      stdout: |
        CWEAVE n.w - n.tex
  - name: tangle-with-change-file
    cites: [10.2/54, 9.8/85, 10.3/2, 9.2/8]
    erratum: cweb-change-file
    note: The manual says that an existing .ch file is used too. GNU make finds the rule without it first, so the file is ignored.
    makefile: |
      unused:
    files: {n.w: "", n.ch: ""}
    args: [-s, "CTANGLE=echo CTANGLE", n.c]
    expect:
      stdout: |
        CTANGLE {{any}}n.ch{{any}}
    gnu:
      stdout: |
        CTANGLE n.w - n.c
