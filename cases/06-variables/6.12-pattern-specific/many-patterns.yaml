section: 6.12
rule: Among many pattern-specific values, each target gets those of the patterns that it matches.
cites: [6.12/2]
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
  - name: own-value-stays-with-one-of-two-matching-targets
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
