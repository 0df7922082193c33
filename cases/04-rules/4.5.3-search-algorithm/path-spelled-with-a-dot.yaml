section: 4.5.3
rule: A prerequisite goes by the path as the search path spells it, also if the makefile knows it without `./`.
basis: quirk
cases:
  - name: known-without-the-dot
    note: GNU make keeps the `./` of a search path although it drops one from other names, and both spellings name the same file.
    makefile: |
      VPATH = ./src
      all: in ; @echo $^
      src/in:
    files: {src/in: ""}
    expect:
      stdout: |
        ./src/in
