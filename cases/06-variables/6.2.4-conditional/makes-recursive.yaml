section: 6.2.4
rule: "`?=` creates a recursive variable and leaves an existing one's flavor alone."
cases:
  - name: value-is-deferred
    makefile: |
      v ?= $(late)
      late = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: simple-stays-simple
    makefile: |
      a = old
      v := x
      v ?= y
      v += $(a)
      a = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x old]
  - name: unused-text-is-not-expanded
    makefile: |
      v := kept
      v ?= $(error expanded)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [kept]
