section: 9.2
rule: A `%` in a target, even a quoted one, ends the look for a default goal in that rule.
basis: observed
cases:
  - name: quoted-percent
    makefile: |
      a\%b second: ; @echo $@
      third: ; @echo $@
    expect:
      stdout: |
        third
