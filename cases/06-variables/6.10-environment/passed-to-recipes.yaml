section: 6.10
rule: Recipes get the variables that came from the environment or the command line, and those exported.
cases:
  - name: by-origin
    makefile: |
      f = file
      export x = exported
      all:
      	@echo "[$$e] [$$c] [$${f-unset}] [$$x] [$${RM-unset}]"
    args: [c=cli]
    env: {e: env}
    expect:
      stdout: |
        [env] [cli] [unset] [exported] [unset]
  - name: reassigned-variable-passes-its-new-value
    makefile: |
      v = $(late) for $@
      late = new
      all:
      	@echo "[$$v]"
    env: {v: env}
    expect:
      stdout: |
        [new for all]
  - name: inherited-value-is-not-expanded
    basis: observed
    makefile: |
      x = no
      all:
      	@echo "[$$v]"
    env: {v: "$(x) $$"}
    expect:
      stdout: |
        [$(x) $$]
  - name: command-line-value-is-expanded
    makefile: |
      x = yes
      all:
      	@echo "[$$v]"
    args: ["v=$(x)"]
    expect:
      stdout: |
        [yes]
  - name: unexport-keeps-the-make-variable
    section: 5.7.2
    makefile: |
      unexport v
      all:
      	@echo '[$(v)]' "[$${v-unset}]"
    env: {v: env}
    expect:
      stdout: |
        [env] [unset]
