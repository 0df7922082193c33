section: B
rule: A command that exits with a status other than 0 is reported with the target and that status.
cases:
  - name: target-and-number
    makefile: |
      widget:
      	@echo first
      	@sh -c 'exit 42'
      	@echo never
    expect:
      stdout: |
        first
      stderr: |
        make: *** [Makefile:3: widget] Error 42
      stderr_has: [widget, 42]
      status: 2

  - name: names-the-failing-prerequisite
    makefile: |
      all: widget ; @echo never
      widget: ; @sh -c 'exit 255'
    expect:
      stderr: |
        make: *** [Makefile:2: widget] Error 255
      stderr_has: [widget, 255]
      status: 2

  - name: command-not-found
    basis: observed
    makefile: |
      widget: ; @no-such-command
    expect:
      stderr: |
        make: no-such-command: No such file or directory
        make: *** [Makefile:1: widget] Error 127
      stderr_has: [no-such-command, widget]
      status: 2

  - name: command-not-executable
    basis: observed
    makefile: |
      widget: ; @./tool
    files:
      tool:
        text: |
          echo never
        mode: 644
    expect:
      stderr: |
        make: ./tool: Permission denied
        make: *** [Makefile:1: widget] Error 127
      stderr_has: [tool, widget]
      status: 2

  - name: built-in-rule
    basis: observed
    makefile: |
      CC = @false
      all: widget.o
    files: {widget.c: ""}
    expect:
      stderr: |
        make: *** [<builtin>: widget.o] Error 1
      stderr_has: [widget.o]
      status: 2
