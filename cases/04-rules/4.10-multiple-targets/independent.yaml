section: 4.10
rule: A rule with several targets and `:` is the same rule written once for each.
cases:
  - name: recipe-runs-for-each
    makefile: |
      all: a b
      a b: in ; @echo '$@ from $<'
    files:
      in: ""
    expect:
      stdout: |
        a from in
        b from in
      any_order: true

  - name: each-has-its-own-time
    makefile: |
      all: a b
      a b: in ; @echo $@
    files:
      a: {age: 10}
      in: {age: 20}
      b: {age: 30}
    expect:
      stdout: |
        b

  - name: prerequisites-only
    makefile: |
      all: a b
      a: ; @echo a
      b: ; @echo b
      a b: shared
    files:
      a: {age: 20}
      b: {age: 20}
      shared: {age: 10}
    expect:
      stdout: |
        a
        b
      any_order: true

  - name: later-prerequisite-is-not-shared
    makefile: |
      all: a b
      a b: shared ; @echo '$@: $^'
      a: own
    files:
      shared: ""
      own: ""
    expect:
      stdout: |
        a: shared own
        b: shared
      any_order: true

  - name: target-given-twice
    basis: observed
    makefile: |
      a a: ; @echo $@
    expect:
      stdout: |
        a
      stderr: |
        Makefile:1: target 'a' given more than once in the same rule
