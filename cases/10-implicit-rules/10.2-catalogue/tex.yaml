section: 10.2
rule: A .dvi file is made from a .tex file by TEX.
cases:
  - name: tex
    cites: [10.2/52, 10.3/30, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.tex: ""}
    args: [-s, "TEX=echo TEX", n.dvi]
    expect:
      stdout: |
        TEX {{any}}n.tex{{any}}
  - name: from-web
    cites: [10.2/52, 10.2/53, 10.4/6, 9.3/5, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.web: ""}
    args: [-n, WEAVE=weave, TEX=tex, n.dvi]
    expect:
      stdout: |
        weave {{any}}n.web{{any}}
        tex {{any}}n.tex{{any}}
        {{lines}}
