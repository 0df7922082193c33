section: 8.14
rule: The text of the command goes to the shell that recipes use, with the same flags.
cites: [8.14/3, 8.14/5]
cases:
  - name: posix-stops-at-an-error
    basis: observed
    since: 3.82
    makefile: |
      .POSIX:
      all: ; @echo '$(shell echo one; false; echo two)'
    expect:
      stdout: |
        one
  - name: blank-at-the-start
    makefile: |
      all: ; @echo '$(shell $(nothing) echo one)'
    expect:
      stdout: |
        one
  - name: backslash-newline
    basis: quirk
    note: No real makefile builds a backslash and newline for the command of `shell`.
    makefile: |
      define newline


      endef
      backslash := \$(nothing)
      v := $(shell echo "a$(backslash)$(newline)b")
      all: ; @echo '$(v)'
    expect:
      stdout: |
        ab
