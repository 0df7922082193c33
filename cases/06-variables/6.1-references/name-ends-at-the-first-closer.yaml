section: 6.1
rule: Parentheses are matched only in a computed name.
basis: quirk
cases:
  - name: opening-parenthesis-in-a-name
    note: GNU make ends a plain name at the first closing parenthesis, and no makefile has a lone opening one in a name.
    makefile: |
      a(b = value
      all: ; @echo '$(a(b))'
    expect:
      stdout: |
        value)
