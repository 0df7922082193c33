section: 6.6
rule: "`+=` extends a value from the environment or the built-in set, but not one from the command line."
cases:
  - name: environment
    cites: [6.10/2, 6.10/10, 6.6/3, 3.7/12]
    makefile: |
      v += $(late)
      late = file
      all:
      	@echo '[$(v)]' "[$$v]"
    env: {v: env}
    expect:
      stdout: |
        [env file] [env file]
  - name: environment-under-e
    cites: [6.10/4]
    makefile: |
      v += file
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [env]
  - name: built-in
    cites: [6.6/3, 6.5/13, 10.3/36, 6.2.2/4, 8.2/2]
    makefile: |
      built-in := $(RM)
      RM += -v
      all:
      	@echo '[$(subst $(built-in),default,$(RM))]'
    expect:
      stdout: |
        [default -v]
  - name: append-on-the-command-line
    rule: A `+=` argument adds to a value from the environment, and overrides the makefile's assignments.
    basis: observed
    makefile: |
      a = file
      b = file
      all:
      	@echo '[$(a)] [$(b)]'
    args: [a+=cli, b+=cli]
    env: {b: env}
    expect:
      stdout: |
        [cli] [env cli]
