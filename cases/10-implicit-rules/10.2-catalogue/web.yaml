section: 10.2
rule: WEAVE makes a .tex file and TANGLE a .p file from a .web file.
cases:
  - name: weave
    cites: [10.2/53, 10.3/32, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.web: ""}
    args: [-s, "WEAVE=echo WEAVE", n.tex]
    expect:
      stdout: |
        WEAVE {{any}}n.web{{any}}
  - name: tangle
    cites: [10.2/54, 10.3/34, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.web: ""}
    args: [-s, "TANGLE=echo TANGLE", n.p]
    expect:
      stdout: |
        TANGLE {{any}}n.web{{any}}
