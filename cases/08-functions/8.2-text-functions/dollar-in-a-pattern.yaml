section: 8.2
rule: A `$` in a pattern is an ordinary character, and does not hide a `%`.
cases:
  - name: before-the-percent
    makefile: |
      all: ; @echo '$(patsubst $$%,<%>,$$a b)'
    expect:
      stdout: |
        <a> b
