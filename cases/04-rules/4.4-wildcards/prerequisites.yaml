section: 4.4
rule: Wildcards are expanded in every kind of prerequisite list.
cases:
  - name: order-only
    cites: [4.4/4, 4.4/13, 10.5.3/33, 4.3/7]
    makefile: |
      all: | *.t ; @echo '$|'
    files:
      a.t: ""
      b.t: ""
    expect:
      stdout: |
        a.t b.t

  - name: from-secondary-expansion
    cites: [4.4/4, 4.4/13, 3.9/4, 10.5.3/26, 10.5.3/31, 4.4/5]
    makefile: |
      .SECONDEXPANSION:
      all: $$(later) ; @echo '$^'
      later = *.u *.t
    files:
      a.t: ""
      b.t: ""
      c.u: ""
    expect:
      stdout: |
        c.u a.t b.t

  - name: pattern-rule-after-the-stem
    since: 4.3
    basis: observed
    makefile: |
      %.out: %-*.in ; @echo '$^'
    files:
      a-1.in: ""
      a-2.in: ""
      b-1.in: ""
    args: [a.out]
    expect:
      stdout: |
        a-1.in a-2.in

  - name: match-with-a-space-is-one-file
    basis: observed
    makefile: |
      all: *.t ; @echo '[$<]'
    files:
      "a b.t": ""
    expect:
      stdout: |
        [a b.t]

  - name: match-with-punctuation-is-not-parsed
    since: 4.3
    basis: observed
    makefile: |
      all: *.t ; @echo '$^'
    files:
      "a:b.t": ""
      c=d.t: ""
      "e#f.t": ""
      "g;h.t": ""
      "i$j.t": ""
    expect:
      stdout: |
        a:b.t c=d.t e#f.t g;h.t i$j.t
