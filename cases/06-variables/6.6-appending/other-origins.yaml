section: 6.6
rule: "`+=` extends a value from the environment or the built-in set, but not one from the command line."
cases:
  - name: environment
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
    makefile: |
      RM += -v
      all:
      	@echo '[$(RM)]'
    expect:
      stdout: |
        [{{any}} -v]
  - name: append-on-the-command-line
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
