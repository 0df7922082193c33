section: 5.3.2
rule: Shell flags with quotes in them are themselves taken apart by the default shell.
basis: observed
cases:
  - name: double-quoted-flag
    since: 4.0
    makefile: |
      .SHELLFLAGS = "-c"
      all:
      	@echo "a  b" c
    expect:
      stdout: |
        a  b c
