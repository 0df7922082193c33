section: 4.4
rule: The matches of each pattern are sorted, and the patterns keep their order.
cases:
  - name: each-pattern-apart
    cites: [4.4/4, 4.4/5, 4.4/6, 10.5.3/26, 10.5.3/31, 4.4/13]
    since: 4.3
    makefile: |
      all: *.y *.x ; @echo '$^'
    files:
      d.y: ""
      a.x: ""
      b.y: ""
      c.x: ""
    expect:
      stdout: |
        b.y d.y a.x c.x

  - name: by-byte-in-the-c-locale
    basis: observed
    since: 4.3
    makefile: |
      all: *.t ; @echo '$^'
    files:
      a.t: ""
      _.t: ""
      B.t: ""
      9.t: ""
      10.t: ""
    expect:
      stdout: |
        10.t 9.t B.t _.t a.t

  - name: overlapping-patterns-repeat
    cites: [4.4/4, 4.4/5, 10.5.3/31, 4.4/13]
    makefile: |
      all: a* *.t ; @echo '$+'
    files:
      a.t: ""
      b.t: ""
    expect:
      stdout: |
        a.t a.t b.t
