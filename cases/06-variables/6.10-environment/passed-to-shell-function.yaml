section: 8.14
rule: Commands run by `$(shell)` and `!=` get the exported variables as a recipe would.
cases:
  - name: exported-variable
    since: 4.4
    makefile: |
      export
      a = 1
      r := $(shell echo "$$a")
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [1]
  - name: shell-assignment
    basis: observed
    since: 4.4
    makefile: |
      export a = 1
      r != echo "$$a"
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [1]
  - name: changed-environment-variable
    since: 4.4
    basis: observed
    makefile: |
      v += file
      r := $(shell echo "$$v")
      all:
      	@echo '[$(r)]'
    env: {v: env}
    expect:
      stdout: |
        [env file]
  - name: unexported-variable
    basis: observed
    since: 4.4
    makefile: |
      export
      unexport v
      r := $(shell echo "$${v-unset}")
      all:
      	@echo '[$(r)]'
    env: {v: env}
    expect:
      stdout: |
        [unset]
  - name: target-specific-export
    since: 4.4
    makefile: |
      all: export v = local
      all: dep
      dep:
      	@echo '[$(shell echo "$$v")]'
    expect:
      stdout: |
        [local]
  - name: variable-being-expanded-keeps-its-inherited-value
    makefile: |
      export v = $(shell echo "<$$v>")
      r := $(v)
      all:
      	@echo '[$(r)]'
    env: {v: env}
    expect:
      stdout: |
        [<env>]
