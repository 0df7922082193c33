section: 6.12
rule: Among many pattern-specific values, each target gets those of the patterns that it matches.
cites: [6.12/2, 8.3/30, 8.6/6, 8.6/9, 8.10/2, 10.5.3/12, 6.2.2/4, 6.1/9, 4.3/2, 6.5/12, 8.10/4, 10.5.1/2]
cases:
  - name: a-thousand-patterns
    makefile: |
      ten := 0 1 2 3 4 5 6 7 8 9
      numbers := $(foreach a,$(ten),$(foreach b,$(ten),$(addprefix $a$b,$(ten))))
      $(foreach n,$(numbers),$(eval %.$n: v = value-$n))
      all: a.000 b.417 c.417 d.1000
      a.000 b.417 c.417 d.1000:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        a.000 [value-000]
        b.417 [value-417]
        c.417 [value-417]
        d.1000 []
      any_order: true
  - name: own-value-stays-with-one-of-two-matching-targets
    basis: observed
    note: The manual does not say that a target's `+=` extends a value from an outer scope.
    makefile: |
      %.x: v = pattern
      a.x: v += own
      all: a.x b.x
      a.x b.x:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        a.x [pattern own]
        b.x [pattern]
