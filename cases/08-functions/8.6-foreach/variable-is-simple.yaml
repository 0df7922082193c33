section: 8.6
rule: The variable of `foreach` is simply expanded.
cases:
  - name: dollar-survives
    cites: [8.6/19, 8.6/6, 6.2.2/5]
    makefile: |
      x = wrong
      all:
      	@echo '[$(foreach w,$$(x),$(w))]'
    expect:
      stdout: |
        [$(x)]

  - name: flavor
    cites: [8.6/19, 8.12/9, 8.12/10, 8.6/17]
    makefile: |
      w = outer
      all:
      	@echo '[$(foreach w,a,$(flavor w)) $(flavor w)]'
    expect:
      stdout: |
        [simple recursive]
