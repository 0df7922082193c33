section: 10.2
rule: A .ln file is made by LINT from a C, Yacc or Lex source.
cases:
  - name: flags
    cites: [10.2/49, 10.2/50, 10.3/28, 10.3/56, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "LINT=echo LINT", LINTFLAGS=lintflags, CPPFLAGS=cppflags, n.ln]
    expect:
      stdout: |
        LINT lintflags cppflags {{any}}n.c{{any}}
  - name: option-for-c
    cites: [10.2/50, 9.8/85, 10.3/2, 9.2/8]
    erratum: lint-option
    note: The manual's precise recipe ends in -i. For C and Yacc sources GNU make passes -C and the stem in its place.
    makefile: |
      unused:
    files: {n.c: ""}
    args: [-s, "LINT=echo LINT", n.ln]
    expect:
      stdout: |
        LINT -i {{any}}
    gnu:
      stdout: |
        LINT -Cn n.c
  - name: yacc-source
    cites: [10.2/39, 10.2/51, 9.3/5, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.y: ""}
    args: [-n, YACC=yacc, LINT=lint, n.ln]
    expect:
      stdout: |
        {{lines}}
        yacc {{any}}n.y{{any}}
        {{lines}}
        lint {{any}}
        {{lines}}
  - name: lex-source
    cites: [10.2/40, 10.2/50, 10.2/51, 9.3/5, 10.3/2, 9.2/8, 10.2/41]
    makefile: |
      unused:
    files: {n.l: ""}
    args: [-n, LEX=lex, LINT=lint, n.ln]
    expect:
      stdout: |
        {{lines}}
        lex {{any}}n.l{{any}}
        {{lines}}
        lint {{any}}-i{{any}}
        {{lines}}
