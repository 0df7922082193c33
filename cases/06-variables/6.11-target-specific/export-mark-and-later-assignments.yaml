section: 6.11
rule: >-
  A target's value is exported if the variable is, however the value is assigned later or nearer.
since: 4.4
cases:
  - name: plain-assignment-after-an-exported-one
    basis: observed
    makefile: |
      all: export v = 1
      all: v = 2
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all [2]

  - name: append-after-an-exported-one
    basis: observed
    makefile: |
      all: export v = 1
      all: v += 2
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all [1 2]

  - name: conditional-after-an-exported-one
    cites: [6.11/7, 6.11/10, 6.2.4/2, 10.5.3/12, 5.7.2/16, 6.11/4]
    makefile: |
      all: export v = 1
      all: v ?= 2
      all: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        all [1]

  - name: own-value-under-an-exported-pattern-value
    cites: [6.11/7, 6.12/12, 5.7.2/5, 10.5.3/12, 5.7.2/16, 6.11/4, 6.12/2]
    erratum: export-reaches-other-value
    rule: A pattern's `export` does not cover a target's own value of the variable.
    note: The manual applies `export` on a target-specific assignment to that instance of the variable only. GNU make also exports another value that hides that instance.
    makefile: |
      %.x: export v = pattern
      a.x: v = own
      a.x: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        a.x []
    gnu:
      stdout: |
        a.x [own]

  - name: private-value-under-export-everything
    cites: [6.13/7, 5.7.2/24, 10.5.3/12, 6.11/4, 4.3/2, 6.11/7]
    since: 4.4.1
    makefile: |
      export
      all: private v = own
      all: low ; @echo "$@ [$$v]"
      low: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        low []
        all [own]

  - name: pattern-conditional-on-a-matching-target
    basis: observed
    makefile: |
      %.x: v ?= 1
      a.x: ; @echo "$@ [$$v]"
    env: {v: env}
    args: [a.x]
    expect:
      stdout: |
        a.x [env]

  - name: override-below-an-exported-value
    basis: quirk
    note: It needs an exported parent value, an `override` and a `+=` on one variable, which no real makefile has.
    makefile: |
      all: export v = 1
      all: low
      low: override v += 2
      low: ; @echo "$@ [$$v]"
    expect:
      stdout: |
        low [1 2]
