section: 8.2
rule: An empty pattern of `patsubst` matches only the empty word at the end of the text.
basis: observed
cases:
  - name: after-a-blank-or-in-no-text
    makefile: |
      all:
      	@echo '[$(patsubst ,x,)] [$(patsubst ,x,a)]'
    expect:
      stdout: |
        [x] [a]
