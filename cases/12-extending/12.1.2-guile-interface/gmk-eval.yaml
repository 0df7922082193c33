section: 12.1.2
rule: >-
  `gmk-eval` reads its argument as makefile text, and adds nothing to the expansion.
since: 4.0
requires: [guile]
cases:
  - name: variable
    cites: [12.1.2/7, 12.1.2/8, 12.1.2/9, 12.1/6, 12.1/7]
    makefile: |
      all:
      	@echo '[$(guile (gmk-eval "v = set"))/$(v)]'
    expect:
      stdout: |
        [/set]

  - name: rule
    cites: [12.1.2/6, 12.1.2/7, 10.5.3/12, 12.1.2/9, 12.1/6, 12.1/7]
    makefile: |
      $(guile (gmk-eval "all:\n\t@echo made $$@"))
    expect:
      stdout: |
        made all

  - name: one-expansion-fewer-than-eval
    cites: [12.1.2/10, 8.10/2, 12.1.2/4, 12.1.2/7, 12.1.2/9, 8.10/4, 12.1/6, 12.1/7]
    makefile: |
      a = early
      $(guile (gmk-eval "direct = $$(a)"))
      $(guile (gmk-expand "$$(eval twice = $$(a))"))
      a = late
      all:
      	@echo '[$(direct) $(twice)]'
    expect:
      stdout: |
        [late early]
