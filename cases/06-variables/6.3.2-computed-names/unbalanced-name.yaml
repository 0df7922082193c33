section: 6.3.2
rule: A computed name whose parentheses do not balance takes the rest of the line with it.
basis: observed
cases:
  - name: inner-reference-is-closed-but-not-the-outer
    makefile: |
      v := a$($(n) b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a]
