section: 8.2
rule: A word replaced by nothing leaves no space behind, while an empty stem does.
cases:
  - name: empty-replacement
    basis: observed
    makefile: |
      all:
      	@echo '[$(patsubst %.c,,a.c b c.c d e.c)]'
    expect:
      stdout: |
        [b d]

  - name: empty-stem
    basis: quirk
    note: GNU make keeps two spaces where a word became empty, and no makefile counts them.
    makefile: |
      all:
      	@echo '[$(patsubst x%,%,a x b)]'
    expect:
      stdout: |
        [a  b]
