section: 9.8
rule: "`--warn-undefined-variables` is silent about a call of no name and about the variables that make reads itself."
cases:
  - name: call-without-a-name
    basis: quirk
    note: A `call` without a name is nonsense input.
    makefile: |
      all: ; @echo done$(call ,x)
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        done
      exact: [stderr]
  - name: search-paths
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @echo done$(VPATH)$(GPATH)
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        done
      exact: [stderr]
