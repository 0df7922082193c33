section: P.11.3
rule: A command with the prefix `@` is not written.
cases:
  - name: only-its-own-line
    makefile: |
      .POSIX:
      all:
      	@echo one
      	echo two
    expect:
      stdout: |
        one
        {{any}}echo two
        two
  - name: after-a-semicolon
    makefile: |
      .POSIX:
      all: ;@echo ran
    expect:
      stdout: |
        ran
  - name: later-in-the-line-it-is-text
    makefile: |
      .POSIX:
      all:
      	@echo @a -b +c
    expect:
      stdout: |
        @a -b +c
