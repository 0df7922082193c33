section: 4.10
rule: A group needs a recipe, and its members may gain prerequisites from rules that have none.
cites: [4.10/26, 4.11/3, 4.3/9, 10.5.3/26, 10.5.3/31]
cases:
  - name: recipe-is-required
    note: The manual says that a grouped rule must have a recipe, but does not say that make reports one without.
    basis: observed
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
    basis: quirk
    note: The manual has no grouped static pattern rule, and the stem here depends on which member starts the recipe.
    since: 4.3
    makefile: |
      all: a.x a.y
      a.x a.y &: a.%: in ; @echo '$@ $*'
    files:
      in: ""
    expect:
      stdout: |
        a.x x
