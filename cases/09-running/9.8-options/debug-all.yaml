section: 9.8
rule: The options -d and --debug=a turn on every kind of debugging output and still run the recipes.
basis: observed
cases:
  - name: short-d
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
