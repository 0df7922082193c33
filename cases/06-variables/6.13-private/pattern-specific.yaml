section: 6.13
rule: A `private` pattern-specific value is seen only by targets that match the pattern themselves.
since: 3.82
cites: [6.13/6, 6.13/7, 6.12/2, 10.5.3/12, 4.3/2, 6.5/12]
cases:
  - name: not-inherited
    makefile: |
      %.x: private v = pat
      a.x: dep b.x
      a.x b.x dep:
      	@echo '$@ [$(v)]'
    expect:
      stdout: |
        dep []
        b.x [pat]
        a.x [pat]
      any_order: true
  - name: append-does-not-pile-up
    basis: observed
    since: 4.0
    makefile: |
      v = g
      %.x: private v += p
      a.x: b.x
      a.x b.x:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        b.x g p
        a.x g p
