section: 9.8
rule: "`--warn-undefined-variables` also covers the references that make expands on its own account."
cases:
  - name: exported-value-names-its-definition
    cites: [9.8/119, 5.7.2/31, 5.7.2/3, 5.7.2/19, 6.5/12]
    rule: Exporting a variable expands it, which warns of an undefined variable in its value.
    makefile: |
      export GREETING = [$(nobody)]
      all:
      	@echo "$$GREETING"
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'nobody'
      stderr_has: [nobody]
  - name: search-paths-are-never-reported
    cites: [9.8/119, 6.14/12]
    rule: A reference to `MAKE_RESTARTS` draws a warning when make has not restarted.
    erratum: special-variables-not-warned
    note: The manual promises a warning for every reference to an undefined variable. GNU make leaves out the variables that it reads or sets itself.
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(MAKE_RESTARTS)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'MAKE_RESTARTS'
    gnu: {stderr: ""}
  - name: terminal-variables-are-never-reported
    cites: [9.8/119, 6.14/15, 6.14/16]
    rule: A reference to `MAKE_TERMOUT` or `MAKE_TERMERR` draws a warning when there is no terminal.
    erratum: special-variables-not-warned
    note: The manual promises a warning for every reference to an undefined variable. GNU make leaves out the variables that it reads or sets itself.
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(MAKE_TERMOUT)$(MAKE_TERMERR)]'
    args: [--warn-undefined-variables]
    expect:
      stdout: |
        []
      stderr: |
        Makefile:1: warning: undefined variable 'MAKE_TERMOUT'
        Makefile:1: warning: undefined variable 'MAKE_TERMERR'
    gnu: {stderr: ""}
