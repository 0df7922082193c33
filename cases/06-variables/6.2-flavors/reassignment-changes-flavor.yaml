section: 6.2
rule: Each plain assignment gives the variable the flavor of its own operator.
cases:
  - name: simple-to-recursive
    makefile: |
      x = 1
      v := $(x)
      v = $(x)
      x = 2
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [2]
  - name: recursive-to-simple
    makefile: |
      x = 1
      v = $(x)
      v := $(v)
      v += $(x)
      x = 2
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [1 1]
  - name: flavor-of-each-operator
    since: 4.4
    makefile: |
      a = x
      b := x
      c ::= x
      d :::= x
      e ?= x
      f += x
      g != echo x
      all:
      	@echo '$(flavor a) $(flavor b) $(flavor c) $(flavor d) $(flavor e) $(flavor f) $(flavor g)'
    expect:
      stdout: |
        recursive simple simple recursive recursive recursive recursive
