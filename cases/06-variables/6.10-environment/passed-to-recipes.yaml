section: 6.10
rule: Recipes get the variables that came from the environment or the command line, and those exported.
cases:
  - name: by-origin
    cites: [6.10/9, 6.10/10, 6.10/11, 5.7.2/14, 9.5/1, 6.10/2]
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
    cites: [6.10/3, 6.10/10, 5.7.2/3, 5.7.2/31, 10.5.3/12]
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
    rule: A value from the environment reaches recipes unchanged, dollar signs included.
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
    cites: [6.10/10, 5.7.2/31, 9.5/1]
    makefile: |
      x = yes
      all:
      	@echo "[$$v]"
    args: ["v=$(x)"]
    expect:
      stdout: |
        [yes]
  - name: unexport-keeps-the-make-variable
    cites: [5.7.2/17, 6.10/2]
    section: 5.7.2
    makefile: |
      unexport v
      all:
      	@echo '[$(v)]' "[$${v-unset}]"
    env: {v: env}
    expect:
      stdout: |
        [env] [unset]
