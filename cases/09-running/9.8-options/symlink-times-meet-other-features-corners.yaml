section: 9.8
rule: >-
  Under `-L` the time of a link counts wherever the time of a file does.
basis: observed
cases:
  - name: dangling-source-of-a-pattern-rule
    makefile: |
      %.out: %.in ; @echo from $<
      .DEFAULT: ; @echo no rule
    files: {x.in: {symlink: nowhere, age: 10}}
    args: [-L, x.out]
    expect:
      stdout: |
        from x.in
