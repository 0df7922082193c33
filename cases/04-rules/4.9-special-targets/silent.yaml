section: 4.9
rule: The recipes of the prerequisites of `.SILENT`, or all recipes if it has none, are not printed.
cases:
  - name: listed-target-only
    makefile: |
      .SILENT: all
      all: dep ; echo all
      dep: ; echo dep
    expect:
      stdout: |
        echo dep
        dep
        all

  - name: all-targets-and-its-recipe-is-unused
    makefile: |
      all: dep ; echo all
      dep: ; echo dep
      .SILENT: ; echo unused
    expect:
      stdout: |
        dep
        all

  - name: a-list-anywhere-narrows-it
    basis: observed
    makefile: |
      .SILENT:
      .SILENT: a
      all: a b
      a b: ; echo $@
    expect:
      stdout: |
        a
        echo b
        b
