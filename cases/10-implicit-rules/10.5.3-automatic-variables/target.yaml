section: 10.5.3
rule: "`$@` is the target for whose sake the recipe runs."
cases:
  - name: several-explicit-targets
    cites: [10.5.3/4, 10.5.3/12, 9.2/8, 9.2/9]
    makefile: |
      a sub/b: ; @echo $@
    args: [sub/b, a]
    expect:
      stdout: |
        sub/b
        a
  - name: several-patterns
    cites: [10.5.3/14, 10.5.1/8, 9.2/8]
    makefile: |
      %.one %.two: ; @echo $@
      unused:
    args: [n.two]
    expect:
      stdout: |
        n.two
  - name: dollar-in-name-is-not-expanded
    cites: [10.5.3/12, 4.2/9]
    makefile: |
      a$$b: ; @echo '$@'
    expect:
      stdout: |
        a$b
