section: 6.9
rule: "`undefine` also removes built-in and environment variables, with their export mark."
since: 3.82
cases:
  - name: built-in
    cites: [6.9/4, 6.2.4/2]
    makefile: |
      undefine RM
      RM ?= erase
      all:
      	@echo '[$(RM)]'
    expect:
      stdout: |
        [erase]
  - name: environment
    cites: [6.9/4, 6.10/2, 5.7.2/3, 6.5/12, 6.10/10]
    makefile: |
      undefine v
      all:
      	@echo '[$(v)]' "[$${v-unset}]"
    env: {v: env}
    expect:
      stdout: |
        [] [unset]
  - name: export-mark-is-forgotten
    basis: observed
    makefile: |
      export v = 1
      undefine v
      v = 2
      all:
      	@echo '[$(v)]' "[$${v-unset}]"
    expect:
      stdout: |
        [2] [unset]
  - name: target-specific-value-survives
    cites: [6.11/11, 6.9/4, 6.11/4]
    rule: Undefining a global variable leaves a target-specific one of the same name.
    makefile: |
      v = global
      all: v = local
      undefine v
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [local]
