section: 4.11
rule: If none of a target's rules has a recipe, an implicit rule supplies one.
cases:
  - name: explicit-prerequisites-are-added
    cites: [4.11/2, 4.11/3, 4.11/15, 10.5.3/19, 10.5.3/26, 10.5.1/8, 8.2/39, 10.5.1/9]
    makefile: |
      a.out: one
      a.out: two
      %.out: %.in ; @echo '[$<] [$(sort $^)]'
    files:
      a.out: {age: 20}
      a.in: {age: 30}
      one: {age: 30}
      two: {age: 10}
    expect:
      stdout: |
        [a.in] [a.in one two]

  - name: no-implicit-rule-is-no-error
    cites: [4.11/1, 4.11/2, 10.8/29, 10.5.3/12, 4.3/2, 4.10/4]
    makefile: |
      all: group ; @echo all
      group: a
      group: b
      a b: ; @echo $@
    expect:
      stdout: |
        a
        b
        all
      any_order: true
