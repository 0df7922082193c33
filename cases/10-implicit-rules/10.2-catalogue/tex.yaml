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
        TEX n.tex
  - name: from-web
    makefile: |
      unused:
    files: {n.web: ""}
    args: [-n, n.dvi]
    expect:
      stdout: |
        weave n.web
        tex n.tex
        rm n.tex
