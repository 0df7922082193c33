section: 11.1
rule: A name is an archive member only if it has an archive, a member and both parentheses.
basis: observed
cases:
  - name: no-archive
    makefile: |
      all: (one) ((two))
      (one) ((two)): ; @echo '$@ [$%]'
    expect:
      stdout: |
        (one) []
        ((two)) []
  - name: never-closed
    makefile: |
      lib(one: ; @echo '$@ [$%]'
    expect:
      stdout: |
        lib(one []
