section: 10.2
rule: A file whose name ends in .out is copied from the file without that ending.
basis: observed
cases:
  - name: copy-default-command
    basis: observed
    makefile: |
      unused:
    files: {n: ""}
    args: [-n, n.out]
    expect:
      stdout: "rm -f n.out \ncp n n.out\n"
  - name: survives-empty-suffix-list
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
