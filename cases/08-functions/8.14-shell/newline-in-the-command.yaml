section: 8.14
rule: A newline in the command of `$(shell)` does not end it.
basis: observed
cases:
  - name: needs-a-shell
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
