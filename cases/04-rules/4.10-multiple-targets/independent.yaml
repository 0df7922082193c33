section: 4.10
rule: A rule with several targets and `:` is the same rule written once for each.
cases:
  - name: recipe-runs-for-each
    cites: [4.10/4, 4.10/10, 4.10/11, 4.10/12, 10.5.3/18, 4.3/2]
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
    cites: [4.10/1, 4.10/2, 4.10/3, 4.10/4, 10.5.3/12, 4.2/15, 4.3/2]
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
    cites: [4.10/7, 4.10/8, 4.10/9, 4.11/9, 4.2/15, 4.3/2]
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
    cites: [4.10/4, 4.3/9, 10.5.3/12, 10.5.3/26, 10.5.3/31, 4.3/2]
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
        {{lines}}
