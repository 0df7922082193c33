section: 6.7
rule: An assignment marked `override` takes effect even if the variable was set on the command line.
cases:
  - name: recursive
    makefile: |
      override a = $(late)
      b = $(late)
      late = file
      all:
      	@echo '[$(a)] [$(b)]'
    args: [a=cli, b=cli]
    expect:
      stdout: |
        [file] [cli]
  - name: simple-may-use-the-command-line-value
    makefile: |
      override v := <$(v)>
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [<cli>]
  - name: immediate
    since: 4.4
    makefile: |
      override v :::= $(v)$$
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli$]
  - name: shell-assignment
    since: 4.0
    makefile: |
      override v != echo file
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [file]
  - name: only-from-its-own-line-on
    makefile: |
      early := $(v)
      override v = file
      all:
      	@echo '[$(early)] [$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli] [file]
  - name: beats-the-environment-under-e
    makefile: |
      override v = file
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [file]
