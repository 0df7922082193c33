section: 6.2
rule: Each plain assignment gives the variable the flavor of its own operator.
cases:
  - name: simple-to-recursive
    cites: [6.5/5, 6.2.1/3, 6/5, 6.2.2/4]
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
    cites: [6.5/6, 6.2.2/12, 6.6/9]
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
    cites: [6.2.1/2, 6.2.2/2, 6.2.3/1, 6.2.4/3, 6.6/6, 6.5/20, 8.12/9, 8.12/10, 8.12/7]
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
