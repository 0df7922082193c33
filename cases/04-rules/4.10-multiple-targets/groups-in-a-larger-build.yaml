section: 4.10
rule: A group takes its place in a larger build as one step.
cases:
  - name: both-dependents-wait-in-parallel
    cites: [4.10/19, 4.3/2, 10.5.3/18, 10.5.1/8]
    since: 4.3
    makefile: |
      all: a.use b.use
      %.use: % ; @cat $<
      a b &: ; @for n in 1 2 3 4 5 6 7 8; do cat /dev/null; done; echo a >>a; echo b >>b
    args: [-j4]
    expect:
      stdout: |
        a
        b
      any_order: true
    writes: [a, b]

  - name: one-group-feeds-another
    since: 4.3
    cites: [4.10/19, 4.3/2]
    makefile: |
      all: c d
      c d &: a b ; @echo second; touch c d
      a b &: ; @echo first; touch a b
    args: [-j4]
    expect:
      stdout: |
        first
        second
    writes: [a, b, c, d]

  - name: failed-recipe-is-not-tried-for-the-other-member
    since: 4.3
    basis: observed
    makefile: |
      all: a b other
      a b &: ; @echo group; exit $(s)
      other: ; @echo other
    steps:
      - args: [-k, s=1]
        expect:
          stdout: |
            group
            other
          stderr: |
            make: *** [Makefile:2: a] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
      - args: [-k, s=0]
        expect:
          stdout: |
            group
            other

  - name: each-group-of-a-template-is-separate
    cites: [4.10/19, 8.10/3, 8.6/6, 8.10/2, 6.1/9, 9.2/2]
    since: 4.3
    makefile: |
      all: x.c x.h y.c y.h
      $(foreach n,x y,$(eval $n.c $n.h &: ; @echo generate $n))
    expect:
      stdout: |
        generate x
        generate y
      any_order: true

  - name: stamp-file-in-place-of-a-group
    cites: [4.10/4, 6.11/17, 4.2/15, 5.9/7, 10.5.3/12, 4.3/2]
    rule: Targets that depend on one stamp file, and have an empty recipe, are made by one run of the stamp's recipe.
    makefile: |
      out: a b ; @echo out; touch $@
      a b: stamp ;
      stamp: in ; @echo generate; touch $@ a b
    files: {a: {age: 30}, b: {age: 30}, stamp: {age: 30}, out: {age: 20}, in: {age: 10}}
    args: [-j2]
    expect:
      stdout: |
        generate
        out
    writes: [a, b, stamp, out]
