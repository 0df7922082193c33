section: 6.10
rule: An assignment in the makefile or on the command line replaces a value from the environment.
cases:
  - name: makefile-from-that-line-on
    cites: [6.10/2, 6.10/3, 6.10/8, 6.2.2/4]
    makefile: |
      early := $(v)
      v = file
      all:
      	@echo '[$(early)] [$(v)]'
    env: {v: env}
    expect:
      stdout: |
        [env] [file]
  - name: empty-assignment
    cites: [6.10/3]
    makefile: |
      v =
      all:
      	@echo '[$(v)]'
    env: {v: env}
    expect:
      stdout: |
        []
  - name: command-line
    cites: [6.10/3, 9.5/1]
    makefile: |
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    env: {v: env}
    expect:
      stdout: |
        [cli]
