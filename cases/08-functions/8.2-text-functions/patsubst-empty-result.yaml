section: 8.2
rule: A word replaced by nothing leaves no space behind, while an empty stem does.
basis: observed
cases:
  - name: empty-replacement
    makefile: |
      all:
      	@echo '[$(patsubst %.c,,a.c b c.c d e.c)]'
    expect:
      stdout: |
        [b d]

  - name: empty-stem
    makefile: |
      all:
      	@echo '[$(patsubst x%,%,a x b)]'
    expect:
      stdout: |
        [a  b]
