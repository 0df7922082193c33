section: 4.9
rule: The recipes of the prerequisites of `.SILENT`, or all recipes if it has none, are not printed.
cases:
  - name: listed-target-only
    cites: [4.9/43, 5.2/1, 4.3/2]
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
    cites: [4.9/44, 4.9/45, 4.3/2]
    makefile: |
      all: dep ; echo all
      dep: ; echo dep
      .SILENT: ; echo unused
    expect:
      stdout: |
        dep
        all

  - name: a-list-anywhere-narrows-it
    cites: [4.9/45, 5.2/10, 10.5.3/12, 9.2/9, 4.10/4]
    erratum: bare-special-target-narrowed
    note: The manual has a rule for `.SILENT` without prerequisites silence every recipe. GNU make silences only the listed targets if another rule gives `.SILENT` some. The case is named for GNU make's side.
    makefile: |
      .SILENT:
      .SILENT: a
      a b: ; echo $@
    args: [a, b]
    expect:
      stdout: |
        a
        b
    gnu:
      stdout: |
        a
        echo b
        b
