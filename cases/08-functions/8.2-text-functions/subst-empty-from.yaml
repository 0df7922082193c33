section: 8.2
rule: With nothing to search for, `subst` adds the replacement once at the end.
cases:
  - name: after-the-text
    basis: quirk
    note: The manual does not say where an empty text occurs, and GNU make picks the end.
    makefile: |
      all:
      	@echo '[$(subst ,!,a b)]'
    expect:
      stdout: |
        [a b!]

  - name: empty-text
    basis: observed
    makefile: |
      all:
      	@echo '[$(subst ,new,)]'
    expect:
      stdout: |
        [new]
