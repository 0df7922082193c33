section: 4.5.2
rule: Matching directives are tried one by one in the order written, and all before `VPATH`.
cases:
  - name: same-pattern-is-not-merged
    cites: [4.5.2/18, 4.5.2/19, 4.5.2/20, 10.5.3/26, 10.5.3/31, 4.5.4/4]
    makefile: |
      vpath %.t one
      vpath % two
      vpath %.t three
      out: a.t b.t c.t ; @echo '$^'
    files:
      one/a.t: ""
      two/a.t: ""
      two/b.t: ""
      three/b.t: ""
      three/c.t: ""
    expect:
      stdout: |
        one/a.t two/b.t three/c.t

  - name: one-directive-is-finished-first
    cites: [4.5.2/18, 4.5.2/19, 10.5.3/26, 4.5.4/4, 4.5.2/5]
    makefile: |
      vpath % one:two
      vpath a.t three
      out: a.t ; @echo '$^'
    files:
      two/a.t: ""
      three/a.t: ""
    expect:
      stdout: |
        two/a.t

  - name: before-the-variable
    cites: [4.5.2/16, 10.5.3/26, 4.5.1/3, 10.5.3/31, 4.5.4/4]
    makefile: |
      VPATH = general
      vpath %.t special
      out: a.t b.t ; @echo '$^'
    files:
      general/a.t: ""
      special/a.t: ""
      general/b.t: ""
    expect:
      stdout: |
        special/a.t general/b.t
