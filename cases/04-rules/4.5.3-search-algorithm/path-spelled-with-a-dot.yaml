section: 4.5.3
rule: A prerequisite goes by the path as the search path spells it, also if the makefile knows it without `./`.
basis: observed
cases:
  - name: known-without-the-dot
    makefile: |
      VPATH = ./src
      all: in ; @echo $^
      src/in:
    files: {src/in: ""}
    expect:
      stdout: |
        ./src/in
