section: 9.5
rule: A simple assignment among the arguments may call `shell`, which uses the default shell.
cites: [9.5/13, 9.5/14, 8.14/3, 5.3.2/2, 8.14/5, 6.2.2/4]
cases:
  - name: simple-assignment-has-no-shell
    erratum: argument-has-no-shell
    note: The manual allows a function call in such a value, and makes `/bin/sh` the default shell. GNU make expands the value before `SHELL` is set, so the command is not run.
    makefile: |
      all:
      	@echo '[$(v)]'
    args: ["v:=$(shell echo word)"]
    expect:
      stdout: |
        [word]
    gnu:
      stdout: |
        []
      stderr: |
        make: -c: No such file or directory
