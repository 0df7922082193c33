section: 9.8
rule: Print debugging shows recipe lines that would otherwise be silent.
since: 4.4
cases:
  - name: at-sign
    cites: [9.8/28]
    makefile: |
      out: ; @echo built
    args: [--debug=p]
    expect:
      stdout: |
        {{lines}}
        {{any}}echo built
        {{lines}}
        built
  - name: silent-target
    cites: [9.8/28]
    makefile: |
      .SILENT:
      out: ; echo built
    args: [--debug=print]
    expect:
      stdout: |
        {{lines}}
        {{any}}echo built
        {{lines}}
        built
  - name: gives-the-location
    cites: [9.8/28, 9.8/29]
    erratum: debug-print-location
    note: The manual says that this level also prints the makefile and line of the recipe. GNU make prints them only at the `why` level.
    makefile: |
      v = 1
      out: ; @echo built
    args: [--debug=p]
    expect:
      stdout: |
        {{any}}Makefile{{any}}2{{any}}
        echo built
        built
    gnu:
      stdout: |
        echo built
        built
