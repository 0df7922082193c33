section: 6.2.4
rule: "`?=` creates a recursive variable and leaves an existing one's flavor alone."
cases:
  - name: value-is-deferred
    cites: [6.2.4/3, 6.5/16]
    makefile: |
      v ?= $(late)
      late = x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: simple-stays-simple
    cites: [6.2.4/2, 6.6/9]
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
    cites: [6.2.4/2, 6.2.4/3, 6.5/1, 3.7/11]
    makefile: |
      v := kept
      v ?= $(error expanded)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [kept]
