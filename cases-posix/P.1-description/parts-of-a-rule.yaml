section: P.1
rule: A rule has a target; its prerequisites and its commands are both optional.
cases:
  - name: no-prerequisites
    makefile: |
      .POSIX:
      all:
      	@echo ran
    expect:
      stdout: |
        ran
  - name: no-commands
    makefile: |
      .POSIX:
      all: part
      part:
      	@echo part
    expect:
      stdout: |
        part
  - name: target-alone
    makefile: |
      .POSIX:
      all: empty
      	@echo ran
      empty:
    expect:
      stdout: |
        ran
