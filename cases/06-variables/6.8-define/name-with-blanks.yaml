section: 6.8
rule: Blanks around the expanded name of `define` are not part of it.
basis: observed
cases:
  - name: from-a-reference
    since: 3.82
    makefile: |
      gap := $(none) $(none)
      define $(gap)name$(gap)
      value
      endef
      all:
      	@echo '[$(name)]'
    expect:
      stdout: |
        [value]
