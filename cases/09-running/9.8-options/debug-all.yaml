section: 9.8
rule: The options -d and --debug=a turn on every kind of debugging output and still run the recipes.
cases:
  - name: short-d
    note: Tools that draw a makefile's graph parse these lines of `make -d`.
    basis: observed
    since: 4.0
    makefile: |
      out: ; @echo built
    args: [-r, -d]
    expect:
      stdout: |
        {{lines}}
        Reading makefile 'Makefile'...
        {{lines}}
        {{any}}Considering target file 'Makefile'.
        {{lines}}
        {{any}}Must remake target 'out'.
        {{lines}}
        built
        {{lines}}
  - name: debug
    note: Tools that draw a makefile's graph parse these lines of `make -d`.
    basis: observed
    since: 4.0
    makefile: |
      out: ; @echo built
    args: [-r, --debug=a]
    expect:
      stdout: |
        {{lines}}
        Reading makefile 'Makefile'...
        {{lines}}
        {{any}}Considering target file 'Makefile'.
        {{lines}}
        {{any}}Must remake target 'out'.
        {{lines}}
        built
        {{lines}}
  - name: includes-implicit-search
    basis: quirk
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: ; @echo built
    args: [-r, -d]
    expect:
      stdout: |
        {{lines}}
        {{any}}Looking for an implicit rule for 'Makefile'.
        {{lines}}
        built
        {{lines}}
