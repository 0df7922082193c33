section: 6.8
rule: "`define` takes any assignment operator, and means `=` without one."
cases:
  - name: none-is-recursive
    cites: [6.8/10, 6.8/11, 6.8/4, 6.8/8]
    makefile: |
      x = old
      define v
      $(x)
      endef
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [new]
  - name: equals
    cites: [6.8/3, 6.8/6, 6.5/5, 6.8/8]
    since: 3.82
    makefile: |
      x = old
      define v=
      $(x)
      endef
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [new]
  - name: simple
    cites: [6.8/6, 3.7/11, 6.8/8]
    since: 4.0
    makefile: |
      x = old
      define a :=
      $(x)
      endef
      define b ::=
      $(x)
      endef
      x = new
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [old] [old]
  - name: immediate
    cites: [6.8/6, 3.7/11, 3.7/13, 6.2.3/8, 6.6/3, 6.8/8]
    since: 4.4
    makefile: |
      x = old$$
      define v :::=
      $(x)
      endef
      v += $(x)
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [old$ new]
  - name: conditional
    cites: [6.8/6, 6.2.4/2, 6.8/8]
    since: 3.82
    makefile: |
      a = kept
      define a ?=
      new
      endef
      define b ?=
      new
      endef
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [kept] [new]
  - name: shell
    cites: [6.8/6, 3.7/11, 3.7/14, 6.5/19, 6.8/8]
    since: 4.0
    makefile: |
      define v !=
      echo out
      endef
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [out]
