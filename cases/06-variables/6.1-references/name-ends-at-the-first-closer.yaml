section: 6.1
rule: Parentheses are matched only in a computed name.
basis: observed
cases:
  - name: opening-parenthesis-in-a-name
    makefile: |
      a(b = value
      all: ; @echo '$(a(b))'
    expect:
      stdout: |
        value)
