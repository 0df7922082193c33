section: 10.5.2
rule: When the source of a two-target rule changes, one run serves the dependents of both targets.
cites: [10.5.2/8, 10.5.2/9, 10.5.3/34, 10.5.1/8, 4.2/15, 4.3/2, 4.3/4, 10.5.1/19]
cases:
  - name: both-dependents-are-remade
    makefile: |
      app: g.obj user.obj ; @echo link
      g.obj: g.code ; @echo compile
      user.obj: g.head ; @echo compile
      %.code %.head: %.spec ; @echo generate; touch $*.code $*.head
    files:
      g.spec: {age: 10}
      g.code: {age: 50}
      g.head: {age: 50}
      g.obj: {age: 40}
      user.obj: {age: 40}
    expect:
      stdout: |
        generate
        compile
        compile
        link
    writes: [g.code, g.head]
