section: 5.3.2
rule: Shell flags with quotes in them are themselves taken apart by the default shell.
basis: quirk
cases:
  - name: double-quoted-flag
    note: No real makefile puts quotes around the `-c` of `.SHELLFLAGS`.
    since: 4.0
    makefile: |
      .SHELLFLAGS = "-c"
      all:
      	@echo "a  b" c
    expect:
      stdout: |
        a  b c
