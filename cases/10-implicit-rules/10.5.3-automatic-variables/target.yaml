section: 10.5.3
rule: "`$@` is the target for whose sake the recipe runs."
cases:
  - name: several-explicit-targets
    makefile: |
      a sub/b: ; @echo $@
    args: [sub/b, a]
    expect:
      stdout: |
        sub/b
        a
  - name: several-patterns
    makefile: |
      %.one %.two: ; @echo $@
      unused:
    args: [n.two]
    expect:
      stdout: |
        n.two
  - name: dollar-in-name-is-not-expanded
    basis: observed
    makefile: |
      a$$b: ; @echo '$@'
    expect:
      stdout: |
        a$b
