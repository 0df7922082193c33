section: 6.12
rule: The command line beats a pattern-specific value unless that is marked `override`.
cases:
  - name: command-line
    cites: [6.12/6, 6.12/2]
    makefile: |
      %.x: a = pat
      %.x: b := pat
      a.x:
      	@echo '[$(a)] [$(b)]'
    args: [a=cli, b=cli]
    expect:
      stdout: |
        [cli] [cli]
  - name: append-yields-to-the-command-line
    cites: [6.12/6, 6.12/2]
    erratum: pattern-append-repeats-command-line
    note: The manual has the command-line value win over a pattern-specific assignment. For `+=`, GNU make appends the command-line value to itself.
    makefile: |
      %.x: v += pat
      a.x:
      	@echo '[$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [cli]
    gnu:
      stdout: |
        [cli cli]
  - name: override
    cites: [6.12/6, 6.7/3, 6.12/2]
    makefile: |
      %.x: override a = pat
      %.x: override b += pat
      a.x:
      	@echo '[$(a)] [$(b)]'
    args: [a=cli, b=cli]
    expect:
      stdout: |
        [pat] [cli pat]
  - name: environment-loses
    cites: [6.12/2, 6.10/3]
    makefile: |
      %.x: v = pat
      a.x:
      	@echo '[$(v)]'
    env: {v: env}
    expect:
      stdout: |
        [pat]
  - name: command-line-value-keeps-its-flavor
    cites: [6.12/6, 9.5/2, 9.5/13, 6.12/2]
    erratum: pattern-value-changes-flavor
    note: The manual has the command line win over a pattern-specific assignment. If that uses `:=`, GNU make takes the command line's text but does not expand it.
    makefile: |
      late = expanded
      %.x: v := pat
      a.x:
      	@echo '[$(v)]'
    args: ["v=$(late)"]
    expect:
      stdout: |
        [expanded]
    gnu:
      stdout: |
        [$(late)]
