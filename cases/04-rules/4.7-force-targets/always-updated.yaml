section: 4.7
rule: A missing target with neither recipe nor prerequisites counts as just updated.
cases:
  - name: any-name-will-do
    cites: [4.7/1, 4.7/2, 4.7/5, 4.7/6]
    makefile: |
      out: whenever ; @echo out
      whenever:
    files:
      out: ""
    expect:
      stdout: |
        out
      absent: [whenever]

  - name: forces-every-dependent
    cites: [4.7/1, 4.7/2, 4.7/4, 10.5.3/12, 4.3/2, 4.10/4]
    makefile: |
      all: a b
      a b: FORCE ; @echo $@
      FORCE:
    files:
      a: ""
      b: ""
    expect:
      stdout: |
        a
        b
      any_order: true

  - name: forces-a-pattern-rule
    cites: [4.6/12, 4.7/2, 10.8/16, 10.5.3/12, 9.2/8, 10.5.1/8, 4.7/1]
    makefile: |
      %.t: FORCE ; @echo $@
      FORCE:
    files:
      a.t: ""
    args: [a.t]
    expect:
      stdout: |
        a.t

  - name: passes-through-a-missing-target
    basis: observed
    makefile: |
      out: group ; @echo out
      group: old
    files:
      out: {age: 10}
      old: {age: 20}
    expect:
      stdout: |
        out
