section: 6.11
rule: A target-specific `?=` assigns only if the target sees no definition at that line.
cases:
  - name: undefined
    cites: [6.11/9, 6.11/10, 6.2.4/2, 10.5.3/12, 6.11/4, 4.3/2, 6.5/12]
    makefile: |
      all: a b
      a: v ?= x
      a: v ?= y
      a b:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        a [x]
        b []
      any_order: true
  - name: earlier-global
    basis: observed
    makefile: |
      a = global
      b =
      all: a ?= x
      all: b ?= x
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [global] []
  - name: later-global
    cites: [6.11/4, 6.11/9, 6.2.4/2, 6.2.4/3]
    makefile: |
      all: v ?= local
      v = global
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local]
  - name: environment-and-command-line
    basis: observed
    since: 4.0
    makefile: |
      all: e ?= x
      all: c ?= x
      all:
      	@echo '[$(e)] [$(c)]'
    args: [c=cli]
    env: {e: env}
    expect:
      stdout: |
        [env] [cli]
  - name: parent-value-does-not-count
    basis: observed
    makefile: |
      all: v = parent
      all: dep
      dep: v ?= own
      dep:
      	@echo '$(v)'
    expect:
      stdout: |
        own
