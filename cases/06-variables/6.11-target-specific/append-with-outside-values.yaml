section: 6.11
rule: A target-specific `+=` extends a value from the environment but yields to the command line.
cases:
  - name: environment
    basis: observed
    makefile: |
      all: v += x
      all:
      	@echo '[$(v)]' "[$$v]"
    env: {v: env}
    expect:
      stdout: |
        [env x] [env x]
  - name: environment-value-comes-first
    basis: observed
    makefile: |
      all: v += x
      all:
      	@echo '[$(v)]'
    env: {v: env}
    expect:
      stdout: |
        [env x]
  - name: command-line
    cites: [6.11/13, 6.11/4]
    makefile: |
      all: v += x
      all:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli]
  - name: override-extends-the-command-line
    cites: [6.11/7, 6.11/14, 6.7/3, 10.5.3/12, 9.5/1, 6.11/4, 4.3/2]
    makefile: |
      all: a b
      a: override v += x
      a b:
      	@echo '$@ $(v)'
    args: [v=cli]
    expect:
      stdout: |
        a cli x
        b cli
      any_order: true
  - name: environment-under-e
    cites: [6.11/13, 6.11/4]
    erratum: target-value-beats-dash-e
    note: Under `-e` the manual has the environment win over a target-specific assignment. GNU make appends to it, unless a global assignment came first.
    makefile: |
      all: v += x
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [env]
    gnu:
      stdout: |
        [env x]
  - name: environment-under-e-after-a-global-assignment
    cites: [6.11/13, 6.11/4]
    makefile: |
      v = file
      all: v += x
      all:
      	@echo '[$(v)]'
    args: [-e]
    env: {v: env}
    expect:
      stdout: |
        [env]
