section: 5.1
rule: An assignment indented by a tab within a rule is a shell command.
cases:
  - name: sets-no-make-variable
    cites: [5.1/12, 6.5/12, 5.2/1]
    makefile: |
      all:
      	v=shell
      	@echo '[$(v)]'
    expect:
      stdout: |
        v=shell
        []
  - name: spaced-form-runs-a-command
    cites: [5.1/12, 6.10/10, 5.2/1]
    makefile: |
      all:
      	v = 3
    files:
      bin/v:
        mode: 755
        text: |
          #!/bin/sh
          echo "called with $*"
    env: {PATH: "{{dir}}/bin:/usr/bin:/bin"}
    expect:
      stdout: |
        v = 3
        called with = 3
  - name: define-is-recipe-text
    cites: [5.1/6, 5.1/12, 6.8/14, 5.2/6]
    makefile: |
      all:
      	define v
      	endef
    args: [-n]
    expect:
      stdout: |
        define v
        endef
