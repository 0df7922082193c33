section: 6.12
rule: A target's own value comes first, then a pattern's, then one inherited from the parent.
cases:
  - name: own-beats-pattern
    cites: [6.12/12, 6.11/4, 6.12/2]
    makefile: |
      a.x: v = own
      %.x: v = pat
      a.x:
      	@echo '$(v)'
    expect:
      stdout: |
        own
  - name: pattern-beats-parent
    cites: [6.12/12, 10.5.3/12, 6.11/4, 6.12/2, 4.3/2]
    makefile: |
      all: v = parent
      %.x: v = pat
      all: a.x b
      a.x b:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        a.x pat
        b parent
      any_order: true
  - name: appends-stack-in-that-order
    basis: observed
    makefile: |
      a.x: v += own
      %.x: v += pat
      all: v += parent
      v = g
      all: a.x
      a.x:
      	@echo '$(v)'
    expect:
      stdout: |
        g parent pat own
  - name: inherited-by-prerequisites
    cites: [6.12/2, 6.13/1, 4.3/2]
    makefile: |
      %.x: v = pat
      a.x: dep
      dep:
      	@echo '$(v)'
    expect:
      stdout: |
        pat
  - name: append-repeats-at-each-matching-level
    basis: quirk
    note: GNU make appends the text once for each matching target on the way down, which authors work around and do not rely on.
    makefile: |
      %.x: v += p
      a.x: b.x
      a.x b.x:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        b.x p p
        a.x p
