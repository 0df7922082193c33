section: 5.3.2
rule: Recipes inherit the user's `SHELL` unless the makefile exports its own by name.
cases:
  - name: users-value-is-passed-on
    cites: [5.3.2/8, 5.3.2/9]
    makefile: |
      SHELL = /bin/sh
      all:
      	@echo "$$SHELL"
    env: {SHELL: /users/choice}
    expect:
      stdout: |
        /users/choice
  - name: explicit-export
    cites: [5.3.2/10, 5.7.2/8, 5.7.2/19, 5.7.2/3]
    makefile: |
      export SHELL = /bin/sh
      all:
      	@echo "$$SHELL"
    env: {SHELL: /users/choice}
    expect:
      stdout: |
        /bin/sh
  - name: export-of-everything-is-not-enough
    cites: [5.3.2/8, 5.3.2/9, 5.3.2/10, 5.7.2/6, 5.7.2/7, 5.7.2/24, 5.7.2/3]
    makefile: |
      export
      SHELL = /bin/sh
      all:
      	@echo "$$SHELL"
    env: {SHELL: /users/choice}
    expect:
      stdout: |
        /users/choice
  - name: nothing-to-inherit
    cites: [5.3.2/8, 5.3.2/9, 5.3.2/1]
    makefile: |
      SHELL = ./interp
      all:
      	@text
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          test "$SHELL" = ./interp || echo not exported
    expect:
      stdout: |
        not exported
