section: 6.2.4
rule: "`?=` assigns only to a variable that has no definition yet."
cases:
  - name: first-one-wins
    cites: [6.2.4/1, 6.2.4/2, 6.5/15]
    makefile: |
      v ?= first
      v ?= second
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [first]
  - name: empty-counts-as-defined
    cites: [6.2.4/4, 6.5/1]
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
    cites: [6.2.4/3, 6/5]
    makefile: |
      v ?= default
      v = chosen
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [chosen]
  - name: a-reference-does-not-define
    cites: [6.2.4/2, 6.2.2/4]
    makefile: |
      seen := $(v)
      v ?= x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
