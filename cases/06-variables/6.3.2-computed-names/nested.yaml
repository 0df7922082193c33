section: 6.3.2
rule: References inside a variable name are expanded to find the name, to any depth.
cases:
  - name: two-levels
    cites: [6.3.2/3, 6.3.2/5, 6.3.2/6, 6.3.2/7]
    makefile: |
      pick = red
      red = f00
      all:
      	@echo '[$($(pick))]'
    expect:
      stdout: |
        [f00]
  - name: five-levels
    cites: [6.3.2/8, 6.3.2/9, 6.3.2/10]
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
    cites: [6.3.2/11, 6.3.2/12]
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
    cites: [6.3.2/3, 6.2.1/3, 6.2.2/4]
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
