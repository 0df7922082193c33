section: 8.11
rule: >-
  `origin` says `file` for a variable that a makefile set.
cases:
  - name: every-operator
    makefile: |
      a = 1
      b := 1
      c ?= 1
      d += 1
      define e
      1
      endef
      all:
      	@echo '[$(origin a) $(origin b) $(origin c) $(origin d) $(origin e)]'
    expect:
      stdout: |
        [file file file file file]

  - name: target-specific
    makefile: |
      all: v = 1
      outside := $(origin v)
      all:
      	@echo '[$(origin v) $(outside)]'
    expect:
      stdout: |
        [file undefined]

  - name: set-by-eval
    makefile: |
      $(eval v = 1)
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [file]
