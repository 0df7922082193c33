section: 9.8
rule: Verbose debugging adds the makefiles that are read and the files that need no work.
basis: observed
cases:
  - name: makefiles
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
