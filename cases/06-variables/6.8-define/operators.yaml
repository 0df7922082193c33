section: 6.8
rule: "`define` takes any assignment operator, and means `=` without one."
cases:
  - name: none-is-recursive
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
