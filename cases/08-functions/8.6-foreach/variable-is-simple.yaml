section: 8.6
rule: The variable of `foreach` is simply expanded.
cites: [8.6/19]
cases:
  - name: dollar-survives
    makefile: |
      x = wrong
      all:
      	@echo '[$(foreach w,$$(x),$(w))]'
    expect:
      stdout: |
        [$(x)]

  - name: flavor
    makefile: |
      w = outer
      all:
      	@echo '[$(foreach w,a,$(flavor w)) $(flavor w)]'
    expect:
      stdout: |
        [simple recursive]
