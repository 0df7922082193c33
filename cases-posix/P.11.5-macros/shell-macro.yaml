section: P.11.5
rule: Make provides the `SHELL` macro itself, and keeps it apart from the environment variable.
cases:
  - name: names-a-shell
    makefile: |
      .POSIX:
      all:
      	@$(SHELL) -c 'echo $$((2 + 3))'
    expect:
      stdout: |
        5
  - name: variable-does-not-set-it
    makefile: |
      .POSIX:
      all:
      	@test '$(SHELL)' != /no/such/shell && echo apart
    env: {SHELL: /no/such/shell}
    expect:
      stdout: |
        apart
  - name: not-even-with-option-e
    makefile: |
      .POSIX:
      all:
      	@test '$(SHELL)' != /no/such/shell && echo apart
    env: {SHELL: /no/such/shell}
    args: [-e]
    expect:
      stdout: |
        apart
  - name: makefile-sets-only-the-macro
    makefile: |
      .POSIX:
      SHELL = /bin/./sh
      all:
      	@echo $(SHELL) $$SHELL
    env: {SHELL: /login/shell}
    expect:
      stdout: |
        /bin/./sh /login/shell
  - name: command-line-sets-only-the-macro
    makefile: |
      .POSIX:
      all:
      	@echo $(SHELL) $$SHELL
    env: {SHELL: /login/shell}
    args: [SHELL=/bin/./sh]
    expect:
      stdout: |
        /bin/./sh /login/shell
