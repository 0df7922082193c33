section: 8.2
rule: With nothing to search for, `subst` adds the replacement once at the end.
basis: observed
cases:
  - name: after-the-text
    makefile: |
      all:
      	@echo '[$(subst ,!,a b)]'
    expect:
      stdout: |
        [a b!]

  - name: empty-text
    makefile: |
      all:
      	@echo '[$(subst ,new,)]'
    expect:
      stdout: |
        [new]
