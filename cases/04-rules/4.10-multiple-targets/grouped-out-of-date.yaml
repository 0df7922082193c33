section: 4.10
rule: If one target of a group is missing or out of date, they all are.
cases:
  - name: other-member-is-missing
    cites: [4.10/20, 4.10/21, 9.2/8, 4.2/15]
    since: 4.4
    makefile: |
      a b &: in ; @echo run
    files:
      a: {age: 10}
      in: {age: 20}
    args: [a]
    expect:
      stdout: |
        run

  - name: other-member-is-old
    cites: [4.10/20, 4.10/21, 9.2/8, 4.2/15]
    since: 4.4
    makefile: |
      a b &: in ; @echo run
    files:
      a: {age: 10}
      in: {age: 20}
      b: {age: 30}
    args: [a]
    expect:
      stdout: |
        run

  - name: all-current
    cites: [4.10/19, 4.2/15, 9.2/8, 5.2/1]
    makefile: |
      a b &: in ; touch a b
    files:
      in: {age: 20}
    steps:
      - args: [a]
        expect:
          stdout: |
            touch a b
        writes: [a, b]
      - args: [a, b]
        expect:
          stdout: |
            make: 'a' is up to date.
            make: 'b' is up to date.
