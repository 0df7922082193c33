section: 6.3.2
rule: References inside a variable name are expanded to find the name, to any depth.
cases:
  - name: two-levels
    makefile: |
      pick = red
      red = f00
      all:
      	@echo '[$($(pick))]'
    expect:
      stdout: |
        [f00]
  - name: five-levels
    makefile: |
      a = b
      b = c
      c = d
      d = e
      e = end
      all:
      	@echo '[$($($($($(a)))))]'
    expect:
      stdout: |
        [end]
  - name: inner-variable-is-recursive
    makefile: |
      pick = $(choice)
      choice = red
      red = $(hex)
      hex = f00
      all:
      	@echo '[$($(pick))]'
    expect:
      stdout: |
        [f00]
  - name: name-is-computed-at-each-use
    makefile: |
      v = $($(pick))
      a = 1
      b = 2
      pick = a
      first := $(v)
      pick = b
      all:
      	@echo '[$(first)] [$(v)]'
    expect:
      stdout: |
        [1] [2]
  - name: unknown-or-empty-name
    basis: observed
    makefile: |
      pick = missing
      all:
      	@echo '[$($(pick))] [$($(none))]'
    expect:
      stdout: |
        [] []
