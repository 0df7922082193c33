section: P.11.4
rule: "`.IGNORE` ignores the errors of its prerequisites' commands, or of all commands if it has none."
cases:
  - name: all-targets
    makefile: |
      .POSIX:
      .IGNORE:
      all: a
      	@false
      	@echo all
      a:
      	@false
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}
  - name: only-the-named-target
    makefile: |
      .POSIX:
      .IGNORE: a
      a b:
      	@false
      	@echo $@
    steps:
      - args: [a]
        expect:
          stdout: |
            a
          stderr: |
            {{lines}}
      - args: [b]
        expect:
          stderr: |
            make: *** [Makefile:4: b] Error 1
          status: 2
  - name: occurrences-add-up
    makefile: |
      .POSIX:
      .IGNORE: a
      all: a b
      a b:
      	@false
      	@echo $@
      .IGNORE: b
    expect:
      stdout: |
        a
        b
      stderr: |
        {{lines}}
  - name: not-the-prerequisites-of-the-target
    makefile: |
      .POSIX:
      .IGNORE: all
      all: part
      	@echo all
      part:
      	@test $(STATUS) = 0
    steps:
      - args: [STATUS=0]
        expect:
          stdout: |
            all
      - args: [STATUS=1]
        expect:
          stderr: |
            make: *** [Makefile:6: part] Error 1
          status: 2
  - name: at-the-end-of-the-makefile
    makefile: |
      .POSIX:
      all:
      	@false
      	@echo after
      .IGNORE:
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
