section: 3.4
rule: >-
  What a file of `MAKEFILES` sets holds for the makefile that is read after it.
cites: [3.4/3, 8.10/2, 3.4/1]
cases:
  - name: rule-from-eval-is-no-default-goal
    rule: A rule that `eval` defines in a file of `MAKEFILES` does not become the default goal.
    erratum: makefiles-eval-default-goal
    note: >-
      The manual never takes the default goal from a file of `MAKEFILES`. GNU make does if the rule comes
      from `eval`.
    makefile: |
      all: ; @echo all
    files:
      first.mk: |
        $(eval early: ; @echo early)
    env: {MAKEFILES: first.mk}
    expect:
      stdout: |
        all
    gnu:
      stdout: |
        early
