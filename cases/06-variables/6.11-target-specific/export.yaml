section: 6.11
rule: "`export` and `unexport` on a target-specific assignment apply to that instance of the variable only."
cases:
  - name: target-and-prerequisites-only
    cites: [6.11/7, 6.11/15, 6.10/10, 10.5.3/12, 5.7.2/16, 4.3/2]
    makefile: |
      all: a b
      a: export v = x
      a: dep
      a b dep:
      	@echo "$@ [$${v-unset}]"
    expect:
      stdout: |
        dep [x]
        a [x]
        b [unset]
      any_order: true
  - name: not-exported-by-default
    cites: [6.10/10, 6.11/4]
    makefile: |
      all: v = x
      all:
      	@echo '[$(v)]' "[$${v-unset}]"
    expect:
      stdout: |
        [x] [unset]
  - name: global-export-covers-the-local-value
    basis: observed
    makefile: |
      export v = global
      all: v = local
      all:
      	@echo "[$$v]"
    expect:
      stdout: |
        [local]
  - name: unexport
    cites: [6.11/7, 5.7.2/17, 10.5.3/12, 6.11/4, 4.3/2]
    since: 4.4
    makefile: |
      export v = global
      all: a b
      a: unexport v = local
      a b:
      	@echo '$@ [$(v)]' "[$${v-unset}]"
    expect:
      stdout: |
        a [local] [unset]
        b [global] [global]
      any_order: true
  - name: exported-append-holds-the-whole-value
    basis: observed
    makefile: |
      v = g
      all: export v += x
      all:
      	@echo "[$$v]"
    expect:
      stdout: |
        [g x]
  - name: all-modifiers-together
    cites: [6.11/7, 6.11/14, 6.13/7, 6.10/10, 10.5.3/12, 5.7.2/16, 9.5/1, 6.11/4, 4.3/2]
    since: 4.4.1
    makefile: |
      all: private override export v = local
      all: dep
      all dep:
      	@echo '$@ [$(v)]' "[$$v]"
    args: [v=cli]
    expect:
      stdout: |
        dep [cli] [cli]
        all [local] [local]
