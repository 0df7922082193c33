section: 9.8
rule: '`--warn-undefined-variables` is silent about a call of no name.'
cites: [9.8/119]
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
    rule: A reference to `VPATH` or `GPATH` draws a warning when it is undefined.
    erratum: special-variables-not-warned
    note: The manual promises a warning for every reference to an undefined variable. GNU make leaves out the variables that it reads or sets itself.
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(VPATH)$(GPATH)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'VPATH'
        Makefile:1: warning: undefined variable 'GPATH'
    gnu: {stderr: ""}
