section: 8.2
rule: A `$` in a pattern is an ordinary character, and does not hide a `%`.
cites: [8.2/6, 6.1/2, 8.2/7, 8.2/8]
cases:
  - name: before-the-percent
    makefile: |
      all: ; @echo '$(patsubst $$%,<%>,$$a b)'
    expect:
      stdout: |
        <a> b
