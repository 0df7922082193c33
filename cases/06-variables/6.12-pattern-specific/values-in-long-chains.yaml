section: 6.12
rule: >-
  Target- and pattern-specific values keep their flavor and order when several of them meet.
cites: [6.13/8, 8.14/13]
cases:
  - name: private-global-export-and-the-shell-function
    rule: A private exported global reaches `$(shell)` while makefiles are read, but not in a recipe.
    since: 4.4
    makefile: |
      private export v = 1
      early := $(shell echo $$v)
      all: ; @echo "[$(early)] [$(shell echo $$v)] [$$v]"
    expect:
      stdout: |
        [1] [] []

  - name: private-environment-variable
    rule: A `private` assignment keeps a variable of the environment out of the environment of recipes.
    basis: quirk
    note: GNU make stops passing on a variable of the environment once a makefile assigns it with `private`, and no makefile does that.
    since: 4.4
    makefile: |
      private v = own
      all: ; @echo "$@ [$$v]"
    env: {v: env}
    expect:
      stdout: |
        all []

  - name: long-appends-in-a-call
    rule: A `+=` that `eval` makes inside `call` and `foreach` keeps the variable simple.
    basis: observed
    since: 4.3
    makefile: |
      f = $(eval v += $1)
      v :=
      $(foreach w,a b,$(call f,$w))
      all: ; @echo '[$(v)] [$(flavor v)]'
    expect:
      stdout: |
        [a b] [simple]
