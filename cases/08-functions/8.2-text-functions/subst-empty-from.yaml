section: 8.2
rule: With nothing to search for, `subst` adds the replacement once at the end.
basis: quirk
cases:
  - name: after-the-text
    note: The manual does not say where an empty text occurs, and GNU make picks the end.
    makefile: |
      all:
      	@echo '[$(subst ,!,a b)]'
    expect:
      stdout: |
        [a b!]

  - name: empty-text
    note: No real makefile replaces nothing in an empty text.
    makefile: |
      all:
      	@echo '[$(subst ,new,)]'
    expect:
      stdout: |
        [new]
