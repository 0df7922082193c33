section: 6.12
rule: A pattern-specific value holds for every target that matches the pattern.
cases:
  - name: matching-targets-only
    cites: [6.12/1, 6.12/2, 6.12/3, 6.12/7, 10.5.3/12, 4.3/2]
    makefile: |
      v = global
      all: a.x b.x c.y
      %.x: v = pat
      a.x b.x c.y:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        a.x pat
        b.x pat
        c.y global
      any_order: true
  - name: several-patterns
    cites: [6.12/4, 10.5.3/12, 6.12/2, 4.3/2, 6.5/12]
    makefile: |
      all: a.x t-b c
      %.x t-%: v = pat
      a.x t-b c:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        a.x [pat]
        t-b [pat]
        c []
      any_order: true
  - name: pattern-and-plain-name-together
    basis: observed
    makefile: |
      all: a.x b c
      %.x b: v = set
      a.x b c:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        a.x [set]
        b [set]
        c []
  - name: recipe-from-another-pattern
    cites: [6.12/2, 6.2.1/3, 10.5.3/12, 10.5.3/34, 10.5.1/8, 6.5/12]
    makefile: |
      all: lib1.x app.x
      %.x:
      	@echo '$@ [$(v)]'
      lib%: v = $*
    expect:
      stdout: |
        lib1.x [lib1]
        app.x []
      any_order: true
  - name: directory-is-part-of-the-name
    basis: observed
    makefile: |
      all: d/t-a
      t-%: a = base
      %-a: b = whole
      d/t-a:
      	@echo '[$(a)] [$(b)]'
    expect:
      stdout: |
        [] [whole]
  - name: stem-is-not-empty
    basis: observed
    makefile: |
      all: lib libm
      lib%: v = pat
      lib libm:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        lib []
        libm [pat]
  - name: one-directory-and-those-below
    cites: [6.12/2, 6.12/9, 6.12/10, 10.5.3/12, 9.2/9, 6.5/12, 6.12/8, 10.5.1/2]
    makefile: |
      out/lib/%: v = lib
      out/%: v = out
      out/a out/lib/b out/lib/x/c src/out/d:
      	@echo '$@ [$(v)]'
    args: [out/a, out/lib/b, out/lib/x/c, src/out/d]
    expect:
      stdout: |
        out/a [out]
        out/lib/b [lib]
        out/lib/x/c [lib]
        src/out/d []
  - name: is-no-pattern-rule
    cites: [6.12/2, 6.12/7, 10.5.3/12, 9.2/8, 10.5.1/8]
    rule: A pattern-specific assignment does not cancel or replace a pattern rule.
    makefile: |
      %.x:
      	@echo '$@ [$(v)]'
      %.x: v = pat
    args: [a.x]
    expect:
      stdout: |
        a.x [pat]
  - name: each-target-has-its-own-copy
    rule: A target's `+=` over a pattern-specific value does not change what other matching targets get.
    basis: observed
    makefile: |
      %.x: v := pat
      a.x: v += own
      %.x:
      	@echo '$@ [$(v)]'
    args: [a.x, b.x]
    expect:
      stdout: |
        a.x [pat own]
        b.x [pat]
