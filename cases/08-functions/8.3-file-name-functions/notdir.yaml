section: 8.3
rule: >-
  `notdir` drops each name's text up to and including the last slash.
cases:
  - name: last-slash
    cites: [8.3/10, 8.3/11, 8.3/12, 8.3/15]
    makefile: |
      all:
      	@echo '[$(notdir a/b/c.x /d e a/..)]'
    expect:
      stdout: |
        [c.x d e ..]

  - name: trailing-slash
    cites: [8.3/13, 8.3/14, 8.2/53]
    makefile: |
      all:
      	@echo '[$(notdir a/b/)]'
      	@echo '[$(words $(notdir a b/ c))]'
    expect:
      stdout: |
        []
        [2]

  - name: empty-result-keeps-its-space
    basis: quirk
    note: GNU make keeps the spaces around a name that became empty, and no makefile counts them.
    makefile: |
      all:
      	@echo '[$(notdir a/ b c/ d e/)]'
    expect:
      stdout: |
        [ b  d ]
