section: 9.8
rule: "`--warn-undefined-variables` also covers the references that make expands on its own account."
basis: observed
cases:
  - name: exported-value-names-its-definition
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
    since: 4.4.1
    makefile: |
      all:
      	@echo '[$(MAKE_TERMOUT)$(MAKE_TERMERR)]' >&2
    args: [--warn-undefined-variables]
    expect:
      stderr: |
        []
      exact: [stderr]
