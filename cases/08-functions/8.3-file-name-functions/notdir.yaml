section: 8.3
rule: >-
  `notdir` drops each name's text up to and including the last slash.
cases:
  - name: last-slash
    makefile: |
      all:
      	@echo '[$(notdir a/b/c.x /d e a/..)]'
    expect:
      stdout: |
        [c.x d e ..]

  - name: trailing-slash
    makefile: |
      all:
      	@echo '[$(notdir a/b/)]'
      	@echo '[$(words $(notdir a b/ c))]'
    expect:
      stdout: |
        []
        [2]

  - name: empty-result-keeps-its-space
    basis: observed
    makefile: |
      all:
      	@echo '[$(notdir a/ b c/ d e/)]'
    expect:
      stdout: |
        [ b  d ]
