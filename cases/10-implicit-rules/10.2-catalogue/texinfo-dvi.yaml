section: 10.2
rule: A .dvi file is made from a Texinfo source by TEXI2DVI with TEXI2DVI_FLAGS.
cites: [10.2/55, 10.3/31, 9.8/85, 10.3/2, 9.2/8]
cases:
  - name: texinfo
    makefile: |
      unused:
    files: {n.texinfo: ""}
    args: [-s, "TEXI2DVI=echo TEXI2DVI", TEXI2DVI_FLAGS=texi2dvi_flags, n.dvi]
    expect:
      stdout: |
        TEXI2DVI texi2dvi_flags {{any}}n.texinfo{{any}}
  - name: texi
    makefile: |
      unused:
    files: {n.texi: ""}
    args: [-s, "TEXI2DVI=echo TEXI2DVI", TEXI2DVI_FLAGS=texi2dvi_flags, n.dvi]
    expect:
      stdout: |
        TEXI2DVI texi2dvi_flags {{any}}n.texi{{any}}
  - name: txinfo
    makefile: |
      unused:
    files: {n.txinfo: ""}
    args: [-s, "TEXI2DVI=echo TEXI2DVI", TEXI2DVI_FLAGS=texi2dvi_flags, n.dvi]
    expect:
      stdout: |
        TEXI2DVI texi2dvi_flags {{any}}n.txinfo{{any}}
