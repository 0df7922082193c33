section: 6.12
rule: A pattern-specific assignment may use any operator.
cases:
  - name: recursive-and-simple
    cites: [6.12/5, 3.7/11, 6.2.2/5, 6.12/2]
    makefile: |
      x = old
      %.x: r = $(x)
      %.x: s := $(x) $$x
      x = new
      a.x:
      	@echo '[$(r)] [$(s)]'
    expect:
      stdout: |
        [new] [old $x]
  - name: immediate-keeps-a-dollar
    cites: [6.12/5, 6.2.3/2, 6.12/2]
    since: 4.4
    makefile: |
      %.x: v :::= 5$$x
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [5$x]
  - name: immediate-expands-when-read
    cites: [6.12/5, 3.7/11, 3.7/13, 6.12/2]
    since: 4.4
    erratum: pattern-assignment-deferred
    note: The manual allows every operator after a pattern, and has `:::=` expand its text as the line is read (3.7, 6.2.3). GNU make expands it only once a matching target is considered.
    makefile: |
      x = old
      %.x: v :::= $(x)
      x = new
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old]
    gnu:
      stdout: |
        [new]
  - name: shell-command-expands-when-read
    cites: [6.12/5, 3.7/11, 3.7/14, 6.5/19, 6.12/2]
    since: 4.0
    erratum: pattern-assignment-deferred
    note: The manual has the command of `!=` expanded as the line is read (3.7). After a pattern, GNU make expands and runs it only once a matching target is considered.
    makefile: |
      x = old
      %.x: v != echo $(x)
      x = new
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old]
    gnu:
      stdout: |
        [new]
  - name: append
    basis: observed
    makefile: |
      v = g
      %.x: v += one
      %.x: v += two
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [g one two]
  - name: conditional
    basis: observed
    makefile: |
      a = global
      %.x: a ?= pat
      %.x: b ?= pat
      %.x: e ?= pat
      a.x:
      	@echo '[$(a)] [$(b)] [$(e)]'
    env: {e: env}
    expect:
      stdout: |
        [global] [pat] [env]
  - name: shell
    cites: [6.12/5, 6.5/17, 6.5/19, 6.12/2]
    since: 4.0
    makefile: |
      %.x: v != echo out
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [out]
  - name: export
    rule: An `export` on a pattern-specific assignment exports the variable for the matching targets only.
    basis: observed
    makefile: |
      all: a.x b
      %.x: export v = pat
      a.x b:
      	@echo "$@ [$${v-unset}]"
    expect:
      stdout: |
        a.x [pat]
        b [unset]
      any_order: true
