section: B
rule: A command that exits with a status other than 0 is reported with the target and that status.
cases:
  - name: target-and-number
    cites: [B/7, 5.5/3, 5.5/17, 5/1, 5.5/2]
    makefile: |
      widget:
      	@echo first
      	@sh -c 'exit 42'
      	@echo never
    steps:
      - expect:
          stdout: |
            first
          stderr: |
            make: *** [Makefile:3: widget] Error 42
          stderr_has: [widget, 42]
          status: 2
      - makefile: |
          widget:
          	@sh -c 'exit 0'
          	@echo ran
        expect:
          stdout: |
            ran

  - name: names-the-failing-prerequisite
    cites: [B/7, 5.5/3, 5.5/17, 5.5/16, 4.2/15]
    makefile: |
      all: widget ; @echo ran
      widget: ; @sh -c 'exit 255'
    steps:
      - expect:
          stderr: |
            make: *** [Makefile:2: widget] Error 255
          stderr_has: [widget, 255]
          status: 2
      - files: {widget: ""}
        expect:
          stdout: |
            ran

  - name: command-not-found
    cites: [B/7, 5.3/1, 5.5/17]
    makefile: |
      widget: ; @./no-such-command/tool
    steps:
      - expect:
          stderr: |
            make: ./no-such-command/tool: No such file or directory
            make: *** [Makefile:1: widget] Error 127
          stderr_has: [no-such-command, widget]
          status: 2
      - makefile: |
          widget: ; @echo ran
        expect:
          stdout: |
            ran

  - name: command-not-executable
    cites: [B/7, 5.3/1, 5.5/17]
    makefile: |
      widget: ; @'./tool' an argument
    files:
      tool:
        text: |
          echo never
        mode: 644
    steps:
      - expect:
          stderr: |
            make: ./tool: Permission denied
            make: *** [Makefile:1: widget] Error 127
          stderr_has: [tool, widget]
          status: 2
      - files:
          tool: {text: echo ran, mode: 755}
        expect:
          stdout: |
            ran

  - name: built-in-rule
    basis: observed
    since: 4.2
    makefile: |
      CC = @false
      all: widget.o
    files: {widget.c: ""}
    steps:
      - expect:
          stderr: |
            make: *** [<builtin>: widget.o] Error 1
          stderr_has: [widget.o]
          status: 2
      - args: [CC=@true]
        expect: {}
