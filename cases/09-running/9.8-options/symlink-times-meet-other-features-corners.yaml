section: 9.8
rule: >-
  Under `-L` the time of a link counts wherever the time of a file does.
basis: quirk
cases:
  - name: dangling-source-of-a-pattern-rule
    rule: Under `-L`, a dangling link counts as an existing source of a pattern rule.
    note: No real build relies on a dangling link as the source of a pattern rule under `-L`.
    makefile: |
      %.out: %.in ; @echo from $<
      .DEFAULT: ; @echo no rule
    files: {x.in: {symlink: nowhere, age: 10}}
    args: [-L, x.out]
    expect:
      stdout: |
        from x.in
