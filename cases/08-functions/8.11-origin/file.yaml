section: 8.11
rule: >-
  `origin` says `file` for a variable that a makefile set.
cases:
  - name: every-operator
    cites: [8.11/2, 8.11/7, 8.11/13, 6.6/3, 6.2.4/2, 6.8/4, 6.6/6, 6.2.4/3]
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
    cites: [8.11/8, 8.11/13, 6.11/5, 6.2.2/4]
    makefile: |
      all: v = 1
      outside := $(origin v)
      all:
      	@echo '[$(origin v) $(outside)]'
    expect:
      stdout: |
        [file undefined]

  - name: set-by-eval
    cites: [8.11/13, 8.10/2, 8.10/4]
    makefile: |
      $(eval v = 1)
      all:
      	@echo '[$(origin v)]'
    expect:
      stdout: |
        [file]
