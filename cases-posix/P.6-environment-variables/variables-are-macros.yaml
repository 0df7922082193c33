section: P.6
rule: Every environment variable but `SHELL` and `MAKEFLAGS` defines a macro, also when it is empty.
cases:
  - name: in-a-command
    makefile: |
      .POSIX:
      all:
      	@echo '[$(COLOUR)]'
    env: {COLOUR: "deep  red"}
    expect:
      stdout: |
        [deep  red]
  - name: in-a-target-line
    makefile: |
      .POSIX:
      all: $(PART)
      wheel:
      	@echo wheel
    env: {PART: wheel}
    expect:
      stdout: |
        wheel
  - name: empty-variable-replaces-a-built-in-macro
    makefile: |
      .POSIX:
      all:
      	@echo '[$(AR)]'
    env: {AR: ""}
    expect:
      stdout: |
        []
