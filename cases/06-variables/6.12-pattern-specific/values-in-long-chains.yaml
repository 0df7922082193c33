section: 6.12
rule: >-
  Target- and pattern-specific values keep their flavor and order when several of them meet.
cases:
  - name: private-global-export-and-the-shell-function
    cites: [6.13/8, 8.14/13, 8.14/3, 6.2.2/4, 8.14/5, 6.5/12, 5.7.2/19]
    rule: A private exported global reaches `$(shell)` while makefiles are read, but not in a recipe.
    since: 4.4.1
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
    since: 4.4.1
    makefile: |
      private v = own
      all: ; @echo "$@ [$$v]"
    env: {v: env}
    expect:
      stdout: |
        all []

  - name: long-appends-in-a-call
    cites: [6.6/3, 6.6/9, 8.10/2, 8.10/3, 8.8/4, 8.8/8, 8.6/6, 8.12/10, 6.1/9, 8.10/4]
    rule: A `+=` that `eval` makes inside `call` and `foreach` keeps the variable simple.
    since: 4.3
    makefile: |
      f = $(eval v += $1)
      v :=
      $(foreach w,a b,$(call f,$w))
      all: ; @echo '[$(v)] [$(flavor v)]'
    expect:
      stdout: |
        [a b] [simple]
