section: 6.12
rule: A pattern's `:=` is expanded among the global variables when read, and its `?=` is decided when a target is built.
basis: observed
cases:
  - name: simple-does-not-see-the-same-pattern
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
    makefile: |
      %.x: v ?= pat
      v = global
      a.x:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [global]
