section: 9.5
rule: A variable of the command line is expanded before `SHELL` has its default value.
basis: observed
cases:
  - name: simple-assignment-has-no-shell
    makefile: |
      all:
      	@echo '[$(v)]'
    args: ["v:=$(shell echo word)"]
    expect:
      stdout: |
        []
      stderr: |
        make: -c: No such file or directory
