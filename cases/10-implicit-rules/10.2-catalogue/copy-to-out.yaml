section: 10.2
rule: A file whose name ends in .out is copied from the file without that ending.
basis: quirk
cases:
  - name: copy-default-command
    note: The case pins a trailing blank in the text of GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n: ""}
    args: [-n, n.out]
    expect:
      stdout: "rm -f n.out \ncp n n.out\n"
  - name: survives-empty-suffix-list
    note: The manual does not list this rule, and no real makefile clears the suffixes and then relies on it.
    makefile: |
      .SUFFIXES:
      unused:
    files:
      n: |
        text
    args: [-s, n.out]
    expect:
      files:
        n.out: |
          text
