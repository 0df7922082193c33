section: 6.11
rule: The command line, and the environment under `-e`, beat a target-specific value unless it is marked `override`.
cases:
  - name: command-line
    makefile: |
      all: a = local
      all: b := local
      all:
      	@echo '[$(a)] [$(b)]'
    args: [a=cli, b=cli]
    expect:
      stdout: |
        [cli] [cli]
  - name: environment-loses
    makefile: |
      all: v = local
      all:
      	@echo '[$(v)]'
    env: {v: env}
    expect:
      stdout: |
        [local]
  - name: environment-under-e
    erratum: target-value-beats-dash-e
    note: The manual ranks the environment above target-specific values under `-e`. GNU make does so only if the makefile has already tried to assign the variable globally.
    makefile: |
      all: v = local
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [env]
    gnu:
      stdout: |
        [local]
  - name: environment-under-e-after-a-global-assignment
    makefile: |
      v = global
      all: v = local
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [env]
  - name: override-for-this-target-and-its-prerequisites
    makefile: |
      all: a b
      a: override v = local
      a: dep
      a b dep:
      	@echo '$@ $(v)'
    args: [v=cli]
    expect:
      stdout: |
        dep local
        a local
        b cli
      any_order: true
  - name: override-under-e
    makefile: |
      all: override v = local
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [local]
  - name: override-blocks-later-plain-assignments
    makefile: |
      all: override v = kept
      all: v = lost
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [kept]
