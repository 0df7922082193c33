section: 6.12
rule: A pattern's `:=` is expanded among the global variables when read, and its `?=` is decided when a target is built.
basis: quirk
cases:
  - name: simple-does-not-see-the-same-pattern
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
    note: GNU make decides a pattern's `?=` late and a target's at once, and no makefile depends on the difference.
    makefile: |
      %.x: v ?= pat
      v = global
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [global]
