section: 6.10
rule: Under `-e` the environment beats assignments in the makefile.
cases:
  - name: only-variables-that-are-there
    cites: [6.10/4]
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
    cites: [6.10/4]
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
    cites: [6.10/3, 9.5/1, 6.10/4]
    makefile: |
      v = file
      all:
      	@echo '[$(v)]'
    args: [-e, v=cli]
    env: {v: env}
    expect:
      stdout: |
        [cli]
