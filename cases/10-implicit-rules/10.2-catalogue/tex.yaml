section: 10.2
rule: A .dvi file is made from a .tex file by TEX.
cases:
  - name: tex
    makefile: |
      unused:
    files: {n.tex: ""}
    args: [-s, "TEX=echo TEX", n.dvi]
    expect:
      stdout: |
        TEX {{any}}n.tex{{any}}
  - name: from-web
    makefile: |
      unused:
    files: {n.web: ""}
    args: [-n, WEAVE=weave, TEX=tex, n.dvi]
    expect:
      stdout: |
        weave {{any}}n.web{{any}}
        tex {{any}}n.tex{{any}}
        {{lines}}
