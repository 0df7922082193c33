section: 8.14
rule: A newline in the command of `$(shell)` does not end it.
basis: quirk
cases:
  - name: needs-a-shell
    note: GNU make deletes the newline and so glues two commands together, which no makefile intends.
    makefile: |
      define command
      echo "a" b
      echo c
      endef
      all:
      	@echo '[$(shell $(command))]'
    expect:
      stdout: |
        [a becho c]
  - name: run-directly
    note: The result comes from the way GNU make splits a command that it runs without a shell.
    makefile: |
      define command
      printf [%s] a
      b
      endef
      all:
      	@echo '$(shell $(subst [%s],%s-,$(command)))'
    expect:
      stdout: |
        a b-
