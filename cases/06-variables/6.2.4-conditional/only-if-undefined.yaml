section: 6.2.4
rule: "`?=` assigns only to a variable that has no definition yet."
cases:
  - name: first-one-wins
    makefile: |
      v ?= first
      v ?= second
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [first]
  - name: empty-counts-as-defined
    makefile: |
      a =
      b :=
      a ?= x
      b ?= x
      all:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [] []
  - name: later-plain-assignment-wins
    makefile: |
      v ?= default
      v = chosen
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [chosen]
  - name: a-reference-does-not-define
    makefile: |
      seen := $(v)
      v ?= x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
