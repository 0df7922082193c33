section: 5.7.2
rule: Unless asked, make exports only variables from the environment and the command line.
cases:
  - name: each-origin
    makefile: |
      own = file
      all:
      	@echo "$${own-unset} $${given-unset} $${inherited-unset} $${CC-unset}"
    args: [given=argument]
    env: {inherited: environment}
    expect:
      stdout: |
        unset argument environment unset
  - name: inherited-name-carries-the-new-value
    makefile: |
      v = changed $(w)
      w = later
      all:
      	@echo "$$v"
    env: {v: original}
    expect:
      stdout: |
        changed later
  - name: inherited-value-is-not-expanded
    basis: observed
    makefile: |
      w = wrong
      all:
      	@echo "$$v"
    env: {v: "$(w) $$"}
    expect:
      stdout: |
        $(w) $$
  - name: command-line-value-is-expanded
    makefile: |
      w = file
      all:
      	@echo "$$v"
    args: ["v=from $(w)"]
    expect:
      stdout: |
        from file
  - name: odd-command-line-name
    since: 3.82
    requires: [printenv]
    makefile: |
      SHELL = printenv
      .SHELLFLAGS =
      all:
      	@a_1
      	@a.1
    args: [a_1=plain, a.1=odd]
    expect:
      stdout: |
        plain
      stderr: |
        make: *** [Makefile:5: all] Error 1
      status: 2
  - name: odd-environment-name
    since: 3.82
    requires: [printenv]
    makefile: |
      SHELL = printenv
      .SHELLFLAGS =
      all:
      	@a.1
    env: {a.1: odd}
    expect:
      stdout: |
        odd
