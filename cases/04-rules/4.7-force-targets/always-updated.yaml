section: 4.7
rule: A missing target with neither recipe nor prerequisites counts as just updated.
cases:
  - name: any-name-will-do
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
