section: 6.12
rule: >-
  Target- and pattern-specific values keep their flavor and order when several of them meet.
basis: observed
cases:
  - name: private-global-export-and-the-shell-function
    since: 4.4
    makefile: |
      private export v = 1
      early := $(shell echo $$v)
      all: ; @echo "[$(early)] [$(shell echo $$v)] [$$v]"
    expect:
      stdout: |
        [1] [] []

  - name: private-environment-variable
    since: 4.4
    makefile: |
      private v = own
      all: ; @echo "$@ [$$v]"
    env: {v: env}
    expect:
      stdout: |
        all []

  - name: long-appends-in-a-call
    since: 4.3
    makefile: |
      f = $(eval v += $1)
      v :=
      $(foreach w,a b,$(call f,$w))
      all: ; @echo '[$(v)] [$(flavor v)]'
    expect:
      stdout: |
        [a b] [simple]
