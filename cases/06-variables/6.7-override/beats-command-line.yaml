section: 6.7
rule: An assignment marked `override` takes effect even if the variable was set on the command line.
cases:
  - name: recursive
    cites: [6.7/1, 6.7/2]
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
    cites: [6.7/2, 6.2.2/12, 9.5/1]
    makefile: |
      override v := <$(v)>
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [<cli>]
  - name: immediate
    cites: [6.7/5, 6.2.3/1, 6.2.3/2, 9.5/1, 6.7/2]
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
    cites: [6.7/5, 6.5/17, 9.5/1, 6.5/19, 6.7/2]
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
    cites: [6.7/2, 6/5, 6.2.2/4, 9.5/1]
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
    cites: [6.7/5, 6.10/4]
    makefile: |
      override v = file
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [file]
