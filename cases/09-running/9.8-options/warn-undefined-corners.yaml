section: 9.8
rule: "`--warn-undefined-variables` also covers the references that make expands on its own account."
cites: [9.8/119, 5.7.2/31]
cases:
  - name: exported-value-names-its-definition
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
    basis: observed
    since: 4.4.1
    makefile: |
      all:
      	@echo '[$(VPATH)$(GPATH)$(MAKECMDGOALS)$(MAKE_RESTARTS)$(MAKEOVERRIDES)]' >&2
    args: [--warn-undefined-variables]
    expect:
      stderr: |
        []
      exact: [stderr]
  - name: terminal-variables-are-never-reported
    basis: observed
    since: 4.4.1
    makefile: |
      all:
      	@echo '[$(MAKE_TERMOUT)$(MAKE_TERMERR)]' >&2
    args: [--warn-undefined-variables]
    expect:
      stderr: |
        []
      exact: [stderr]
