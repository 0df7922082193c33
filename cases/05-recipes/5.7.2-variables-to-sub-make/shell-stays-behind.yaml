section: 5.7.2
rule: A sub-make gets the `SHELL` of the user's environment, and still uses its own default shell.
cites: [5.7.2/6, 5.7.2/7, 5.3.2/5, 8.2/32, 5.3.2/1, 5.3.2/3, 5.3.2/4, 5.7.1/2, 3.2/10]
cases:
  - name: makefile-value-stays-behind
    makefile: |
      SHELL = ./interp
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          exec /bin/sh "$@"
      sub.mk: |
        all:
        	@echo "[$(filter ./interp /users/choice,$(SHELL))] $$SHELL"
    env: {SHELL: /users/choice}
    expect:
      stdout: |
        [] /users/choice
  - name: exported-value-is-only-passed-on
    basis: observed
    makefile: |
      export SHELL = ./interp
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          exec /bin/sh "$@"
      sub.mk: |
        all:
        	@echo $(SHELL) $$SHELL
    env: {SHELL: /users/choice}
    expect:
      stdout: |
        /bin/sh ./interp
