section: 12.1
rule: A make with Guile lists `guile` in `.FEATURES`, and a makefile can test for it.
since: 4.0
requires: [guile]
cites: [12.1/4, 6.14/37, 8.15/5, 7.2/18, 8.2/32, 12.1.1/9, 6.2.2/4, 12.1/6, 12.1/7]
cases:
  - name: guards-a-call
    makefile: |
      ifneq ($(filter guile,$(.FEATURES)),)
      v := $(guile (+ 1 2))
      endif
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [3]
