section: P.11.4
rule: The first line that begins with neither a tab nor `#` starts a new entry.
cases:
  - name: next-rule
    makefile: |
      .POSIX:
      one:
      	@echo one
      two:
      	@echo two
    steps:
      - args: [one]
        expect:
          stdout: |
            one
      - args: [two]
        expect:
          stdout: |
            two
  - name: macro-definition
    makefile: |
      .POSIX:
      all:
      	@echo $(V)
      V = later
    expect:
      stdout: |
        later
