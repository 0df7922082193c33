section: 5.3.2
rule: The environment's `SHELL` never chooses the shell for recipes.
cases:
  - name: ignored
    basis: observed
    makefile: |
      all:
      	@echo '$(SHELL)'; :
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo wrong shell
    env: {SHELL: ./interp}
    expect:
      stdout: |
        /bin/sh
  - name: ignored-under-e
    basis: observed
    makefile: |
      all:
      	@echo '$(SHELL)'; :
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          echo wrong shell
    args: [-e]
    env: {SHELL: ./interp}
    expect:
      stdout: |
        /bin/sh
  - name: makeshell-is-for-dos-only
    basis: observed
    makefile: |
      all:
      	@echo '$(SHELL)'; :
    env: {MAKESHELL: /no/such/shell, COMSPEC: /no/such/shell}
    expect:
      stdout: |
        /bin/sh
