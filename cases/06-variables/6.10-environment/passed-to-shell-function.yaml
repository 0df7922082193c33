section: 8.14
rule: Commands run by `$(shell)` and `!=` get the exported variables as a recipe would.
cases:
  - name: exported-variable
    cites: [8.14/13, 5.7.2/24, 8.14/3, 6.2.2/4, 8.14/5]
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
    cites: [8.14/13, 5.7.2/5, 6.10/2, 6.6/3, 8.14/3, 8.14/5, 6.2.2/4]
    since: 4.4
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
    cites: [8.14/13, 6.11/7, 6.11/15, 8.14/3, 8.14/5, 4.3/2]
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
    cites: [8.14/19, 8.14/20, 8.14/3, 5.7.2/16, 6.10/2, 6.2.2/4, 8.14/5]
    makefile: |
      export v = $(shell echo "<$$v>")
      r := $(v)
      all:
      	@echo '[$(r)]'
    env: {v: env}
    expect:
      stdout: |
        [<env>]
