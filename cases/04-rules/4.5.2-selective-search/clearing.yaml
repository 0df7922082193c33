section: 4.5.2
rule: "`vpath PATTERN` forgets the paths of that pattern, and `vpath` alone forgets those of every directive."
cases:
  - name: every-path-of-one-pattern
    cites: [4.5.2/6, 4.5.2/18, 10.5.3/26, 10.5.3/31, 4.5.4/4]
    makefile: |
      vpath %.t one
      vpath %.u one
      vpath %.t two
      vpath %.t
      vpath % last
      out: a.t b.u ; @echo '$^'
    files:
      one/a.t: ""
      two/a.t: ""
      last/a.t: ""
      one/b.u: ""
      last/b.u: ""
    expect:
      stdout: |
        last/a.t one/b.u

  - name: pattern-is-compared-as-text
    cites: [4.5.2/2, 4.5.2/6, 4.5.2/16, 10.5.3/26, 4.5.4/4]
    makefile: |
      vpath %.t one
      vpath %
      vpath a.t
      out: a.t ; @echo '$^'
    files:
      one/a.t: ""
    expect:
      stdout: |
        one/a.t

  - name: all-but-not-the-variable
    cites: [4.5.2/7, 4.5.1/3, 10.5.3/26, 4.5.2/16, 10.5.3/31, 4.5.4/4]
    makefile: |
      VPATH = general
      vpath %.t one
      vpath %.u one
      vpath
      out: a.t b.u ; @echo '$^'
    files:
      one/a.t: ""
      one/b.u: ""
      general/a.t: ""
      general/b.u: ""
    expect:
      stdout: |
        general/a.t general/b.u

  - name: affects-earlier-rules
    basis: observed
    makefile: |
      vpath %.t one
      out: a.t ; @echo '$^'
      vpath
      vpath %.t two
    files:
      one/a.t: ""
      two/a.t: ""
    expect:
      stdout: |
        two/a.t
