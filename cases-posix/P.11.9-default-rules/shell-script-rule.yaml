section: P.11.9
rule: The built-in `.sh` rule copies a script and makes it executable.
cases:
  - name: copies
    makefile: |
      .POSIX:
    files:
      tool.sh: "echo hello\n"
    args: [-s, tool]
    expect:
      files: {tool: "echo hello\n"}
  - name: is-executable
    makefile: |
      .POSIX:
      all: tool
      	@test -x tool && echo executable
    files:
      tool.sh: ""
    args: [-s]
    expect:
      stdout: |
        executable
    writes: [tool]
