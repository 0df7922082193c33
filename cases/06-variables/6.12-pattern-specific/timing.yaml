section: 6.12
rule: A pattern's `:=` is expanded among the global variables when read, and its `?=` is decided when a target is built.
cites: [6.12/2, 6.12/5, 6.2.4/2, 6.2.4/3]
cases:
  - name: simple-does-not-see-the-same-pattern
    basis: quirk
    note: In GNU make a pattern's `:=` misses the pattern's earlier values, although a target's sees them, and no makefile wants that.
    makefile: |
      a = global
      %.x: a = pat
      %.x: v := $(a)
      a.x:
      	@echo '[$(v)] [$(a)]'
    expect:
      stdout: |
        [global] [pat]
  - name: conditional-sees-a-later-global
    erratum: pattern-assignment-deferred
    rule: A pattern-specific `?=` assigns if the variable is not yet defined at that line.
    note: The manual has `?=` test the variable as the line is read. After a pattern, GNU make tests it only once a matching target is considered.
    makefile: |
      %.x: v ?= pat
      v = global
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [pat]
    gnu:
      stdout: |
        [global]
