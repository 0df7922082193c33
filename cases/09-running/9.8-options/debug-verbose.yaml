section: 9.8
rule: Verbose debugging adds the makefiles that are read and the files that need no work.
basis: quirk
cases:
  - name: makefiles
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: src ; @echo built
      include part.mk
    files: {src: "", part.mk: ""}
    args: [--debug=v]
    expect:
      stdout: |
        {{lines}}
        Reading makefile 'Makefile'...
        Reading makefile 'part.mk'{{any}}
        {{lines}}
        built
        {{lines}}
  - name: fresh-files-and-basic
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: src ; @echo built
      include part.mk
    files: {src: "", part.mk: ""}
    args: [--debug=verbose]
    expect:
      stdout: |
        {{lines}}
        {{any}}No need to remake target 'src'.
        {{lines}}
        {{any}}Must remake target 'out'.
        built
        {{lines}}
