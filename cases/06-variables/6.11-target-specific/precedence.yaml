section: 6.11
rule: The command line, and the environment under `-e`, beat a target-specific value unless it is marked `override`.
cases:
  - name: command-line
    cites: [6.11/13, 6.11/4]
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
    cites: [6.11/12, 6.10/3, 6.11/4]
    makefile: |
      all: v = local
      all:
      	@echo '[$(v)]'
    env: {v: env}
    expect:
      stdout: |
        [local]
  - name: environment-under-e
    cites: [6.11/13, 6.11/4]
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
    cites: [6.11/13, 6.11/4]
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
    cites: [6.11/13, 6.11/14, 6.11/15, 10.5.3/12, 4.3/2]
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
    cites: [6.11/14, 6.10/4, 6.11/4, 6.7/5]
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
    cites: [6.11/7, 6.7/6, 6.11/4]
    makefile: |
      all: override v = kept
      all: v = lost
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [kept]
  - name: plain-append-beside-an-override
    cites: [6.11/13, 6.11/14, 6.7/3, 6.7/6, 6.11/4]
    makefile: |
      all: v += before
      all: override v += kept
      all: v += after
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli kept]
  - name: command-line-value-stays-recursive
    cites: [6.11/13, 9.5/13, 6.11/4]
    makefile: |
      late = expanded
      all: v := local
      all:
      	@echo '[$(v)]'
    args: ["v=$(late)"]
    expect:
      stdout: |
        [expanded]
