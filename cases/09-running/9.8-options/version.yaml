section: 9.8
rule: The version option prints the version and exits without building.
cites: [9.8/109]
cases:
  - name: short-v
    makefile: |
      out: ; @touch out
    args: [-v]
    expect:
      stdout: |
        {{any}}
        {{lines}}
      absent: [out]
  - name: version
    makefile: |
      out: ; @touch out
    args: [--version]
    expect:
      stdout: |
        {{any}}
        {{lines}}
      absent: [out]
  - name: exact-number
    basis: quirk
    note: Another make has its own name and version number.
    since: 4.4.1
    makefile: |
      out: ; @touch out
    args: [--version]
    expect:
      stdout: |
        GNU Make 4.4.1{{any}}
        {{lines}}
