section: 5.3.2
rule: The environment's `SHELL` does not become make's `SHELL`.
cases:
  - name: recipes-use-the-default
    cites: [5.3.2/5, 6.10/16, 8.2/32, 5.3.2/2]
    makefile: |
      all:
      	@echo '[$(filter /no/such/shell,$(SHELL))]'
    env: {SHELL: /no/such/shell}
    expect:
      stdout: |
        []
  - name: recipes-still-inherit-it
    rule: Recipes get the environment's `SHELL`.
    cites: [5.7.2/7, 5.3.2/9]
    section: 5.7.2
    makefile: |
      all:
      	@echo "[$$SHELL]"
    env: {SHELL: /no/such/shell}
    expect:
      stdout: |
        [/no/such/shell]
