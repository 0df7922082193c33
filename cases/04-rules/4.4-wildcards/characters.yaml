section: 4.4
rule: "`*`, `?` and `[...]` match file names as they do in the shell."
cases:
  - name: star-matches-any-run
    cites: [4.4/1, 4.4/2, 4.4/3, 4.4/4, 10.5.3/26, 4.4/13]
    since: 4.3
    makefile: |
      all: a*z ; @echo '$^'
    files:
      az: ""
      abz: ""
      ab.cz: ""
      abzz: ""
      bz: ""
      aza: ""
    expect:
      stdout: |
        ab.cz abz abzz az

  - name: question-mark-matches-one
    cites: [4.4/2, 4.4/13, 10.5.3/26]
    makefile: |
      all: p?.t ; @echo '$^'
    files:
      p.t: ""
      p1.t: ""
      p22.t: ""
    expect:
      stdout: |
        p1.t

  - name: set-and-range
    cites: [4.4/2, 4.4/4, 4.4/5, 10.5.3/26, 10.5.3/31, 4.4/13]
    since: 4.3
    makefile: |
      all: [ad].t [1-3].t ; @echo '$^'
    files:
      a.t: ""
      b.t: ""
      d.t: ""
      2.t: ""
      4.t: ""
    expect:
      stdout: |
        a.t d.t 2.t

  - name: negated-set
    cites: [4.4/2, 4.4/13, 10.5.3/26]
    makefile: |
      all: [!a].t ; @echo '$^'
    files:
      a.t: ""
      b.t: ""
    expect:
      stdout: |
        b.t

  - name: leading-period-must-be-written
    cites: [4.4/2, 4.4/13, 10.5.3/26, 10.5.3/31]
    makefile: |
      all: *.t .*.u ; @echo '$^'
    files:
      .a.t: ""
      b.t: ""
      .c.u: ""
      d.u: ""
    expect:
      stdout: |
        b.t .c.u

  - name: star-stops-at-a-slash
    cites: [4.4/2, 4.4/13, 10.5.3/26, 10.5.3/31]
    makefile: |
      all: */*.t **/x ; @echo '$^'
    files:
      a.t: ""
      d/b.t: ""
      d/e/c.t: ""
      d/x: ""
      d/e/x: ""
    expect:
      stdout: |
        d/b.t d/x

  - name: braces-are-plain
    cites: [4.4/2, 4.4/13, 10.5.3/26]
    makefile: |
      all: {a,b}*.t ; @echo '$^'
    files:
      a.t: ""
      b.t: ""
      "{a,b}.t": ""
    expect:
      stdout: |
        {a,b}.t
