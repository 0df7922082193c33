section: 10.2
rule: An .info file is made from a Texinfo source by MAKEINFO with MAKEINFO_FLAGS.
cites: [10.2/56, 10.3/29, 9.8/85, 10.3/2, 9.2/8]
cases:
  - name: texinfo
    makefile: |
      unused:
    files: {n.texinfo: ""}
    args: [-s, "MAKEINFO=echo MAKEINFO", MAKEINFO_FLAGS=makeinfo_flags, n.info]
    expect:
      stdout: |
        MAKEINFO makeinfo_flags {{any}}n.texinfo{{any}}
  - name: texi
    makefile: |
      unused:
    files: {n.texi: ""}
    args: [-s, "MAKEINFO=echo MAKEINFO", MAKEINFO_FLAGS=makeinfo_flags, n.info]
    expect:
      stdout: |
        MAKEINFO makeinfo_flags {{any}}n.texi{{any}}
  - name: texi-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.texi: ""}
    args: [-n, n.info]
    expect:
      stdout: |
        makeinfo  n.texi -o n.info
  - name: txinfo
    makefile: |
      unused:
    files: {n.txinfo: ""}
    args: [-s, "MAKEINFO=echo MAKEINFO", MAKEINFO_FLAGS=makeinfo_flags, n.info]
    expect:
      stdout: |
        MAKEINFO makeinfo_flags {{any}}n.txinfo{{any}}
