section: 10.2
rule: A file is copied from the .sh file of the same name and made executable.
cites: [10.2/64, 9.8/85]
cases:
  - name: script-default-command
    basis: quirk
    note: The case pins the text of GNU make's built-in recipe, with its trailing blank.
    makefile: |
      unused:
    files: {n.sh: ""}
    args: [-n, n]
    expect:
      stdout: "cat n.sh >n \nchmod a+x n\n"
  - name: can-be-run
    makefile: |
      all: tool ; @./tool
    files:
      tool.sh: |
        #!/bin/sh
        echo from tool
    args: [-s]
    expect:
      stdout: |
        from tool
    writes: [tool]
