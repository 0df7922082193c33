section: 4.10
rule: A group needs a recipe, and its members may gain prerequisites from rules that have none.
cases:
  - name: recipe-is-required
    since: 4.3
    makefile: |
      a b &: in
    files:
      in: ""
    steps:
      - expect:
          stderr: |
            Makefile:1: *** grouped targets must provide a recipe.  Stop.
          status: 2
      - makefile: |
          a b &: in ; @echo run
        expect:
          stdout: |
            run

  - name: extra-prerequisite-of-a-member
    makefile: |
      a b &: in ; @echo '$^'
      a: extra
    files:
      a: {age: 20}
      b: {age: 20}
      in: {age: 30}
      extra: {age: 10}
    expect:
      stdout: |
        in extra

  - name: prerequisites-of-other-members-are-made
    since: 4.3
    basis: observed
    makefile: |
      a b &: ; @echo run
      b: extra
      extra: ; @echo extra
    args: [a]
    expect:
      stdout: |
        extra
        run

  - name: static-pattern
    since: 4.3
    basis: observed
    makefile: |
      all: a.x a.y
      a.x a.y &: a.%: in ; @echo '$@ $*'
    files:
      in: ""
    expect:
      stdout: |
        a.x x
