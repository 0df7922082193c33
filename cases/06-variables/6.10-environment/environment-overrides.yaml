section: 6.10
rule: Under `-e` the environment beats assignments in the makefile.
cases:
  - name: only-variables-that-are-there
    makefile: |
      a = file
      b := file
      c = file
      all:
      	@echo '[$(a)] [$(b)] [$(c)]'
    args: [-e]
    env: {a: env, b: env}
    expect:
      stdout: |
        [env] [env] [file]
  - name: empty-value-wins-too
    makefile: |
      v = file
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: ""}
    expect:
      stdout: |
        []
  - name: command-line-still-wins
    makefile: |
      v = file
      all:
      	@echo '[$(v)]'
    args: [-e, v=cli]
    env: {v: env}
    expect:
      stdout: |
        [cli]
