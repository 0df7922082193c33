section: 11.1
rule: A name is an archive member only if it has an archive, a member and both parentheses.
basis: quirk
cases:
  - name: no-archive
    note: These are malformed member references, and no real makefile has such targets.
    makefile: |
      all: (one) ((two))
      (one) ((two)): ; @echo '$@ [$%]'
    expect:
      stdout: |
        (one) []
        ((two)) []
  - name: never-closed
    note: These are malformed member references, and no real makefile has such targets.
    makefile: |
      lib(one: ; @echo '$@ [$%]'
    expect:
      stdout: |
        lib(one []
