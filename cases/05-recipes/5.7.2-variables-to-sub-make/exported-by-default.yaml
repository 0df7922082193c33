section: 5.7.2
rule: Unless asked, make exports only variables from the environment and the command line.
cases:
  - name: each-origin
    cites: [5.7.2/5, 5.7.2/14, 6.10/10, 9.5/1]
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
    cites: [6.10/3, 6.10/10, 5.7.2/31, 6.2.1/3]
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
    rule: A value from the environment that no makefile changed is passed on as it came.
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
    cites: [6.10/10, 5.7.2/31, 9.5/13, 6.2.1/3, 9.5/1]
    makefile: |
      w = file
      all:
      	@echo "$$v"
    args: ["v=from $(w)"]
    expect:
      stdout: |
        from file
  - name: odd-command-line-name
    cites: [5.7.2/5, 5.3.2/1, 5.5/3, 5.3.2/3, 9.5/1, 9/7, 9/8]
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
    cites: [5.7.2/5, 6.10/10, 5.3.2/1, 5.3.2/3]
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
  - name: sub-make-defines-its-own-defaults
    cites: [5.7.2/14, 5.7.2/15, 5.7.2/5, 8.11/9, 8.2/32, 5.7.1/2, 3.2/10]
    rule: A built-in variable that the parent changed has its default value in a sub-make.
    makefile: |
      RM = changed
      all:
      	@$(MAKE) -s -f sub.mk
    files: {sub.mk: "all: ; @echo $(origin RM) [$(filter changed,$(RM))]\n"}
    expect:
      stdout: |
        default []
