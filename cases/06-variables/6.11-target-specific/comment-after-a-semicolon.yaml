section: 6.11
rule: A comment ends a target-specific value, which has no recipe even if it holds a semicolon.
cites: [3.1/14, 3.1/15, 6.11/4]
cases:
  - name: is-ignored
    erratum: comment-in-target-value
    note: >-
      The manual has a `#` start a comment except in a reference, a recipe or a `define`. After a semicolon
      in a target-specific value, GNU make keeps the comment as part of the value.
    makefile: |
      all: v = one; two# comment
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [one; two]
    gnu:
      stdout: |
        [one; two# comment]
