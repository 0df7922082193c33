section: 9.8
rule: The help option lists the options and exits without building.
cites: [9.8/38]
cases:
  - name: short-h
    makefile: |
      out: ; @touch out
    args: [-h]
    expect:
      stdout: |
        {{lines}}
        {{any}}-k{{any}}
        {{lines}}
      absent: [out]
  - name: help
    makefile: |
      out: ; @touch out
    args: [--help]
    expect:
      stdout: |
        {{lines}}
        {{any}}-k{{any}}
        {{lines}}
      absent: [out]
  - name: usage-line
    basis: quirk
    note: The manual does not fix the wording of the help text.
    makefile: |
      out: ; @touch out
    args: [--help]
    expect:
      stdout: |
        Usage: make [options] [target] ...
        Options:
        {{lines}}
  - name: makefile-is-not-read
    makefile: |
      stray words
    args: [-h]
    expect:
      stdout: |
        {{lines}}
        {{any}}-n{{any}}
        {{lines}}
