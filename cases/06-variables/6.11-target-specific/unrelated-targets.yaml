section: 6.11
rule: >-
  A target-specific assignment or modifier changes nothing for other targets.
cases:
  - name: conditional-leaves-the-environment-exported
    cites: [6.11/5, 6.10/10, 10.5.3/12, 9.2/8, 6.10/2]
    since: 4.4
    makefile: |
      other: v ?= x
      all: ; @echo "$@ [$$v]"
    env: {v: env}
    args: [all]
    expect:
      stdout: |
        all [env]

  - name: conditional-leaves-an-export
    cites: [6.11/5, 5.7.2/19, 10.5.3/12, 9.2/8]
    since: 4.4
    makefile: |
      export v = global
      other: v ?= x
      all: ; @echo "$@ [$$v]"
    args: [all]
    expect:
      stdout: |
        all [global]

  - name: conditional-leaves-an-argument-exported
    cites: [6.11/5, 6.10/10, 10.5.3/12, 9.2/8, 9.5/1]
    since: 4.0
    makefile: |
      other: v ?= x
      all: ; @echo "$@ [$$v]"
    args: [all, v=arg]
    expect:
      stdout: |
        all [arg]

  - name: conditional-on-the-target-itself
    rule: A target-specific `?=` leaves a variable of the environment exported, with its value.
    basis: observed
    since: 4.4
    makefile: |
      all: v ?= x
      all: ; @echo "$@ [$$v]"
    env: {v: env}
    expect:
      stdout: |
        all [env]

  - name: unexport
    cites: [6.11/7, 5.7.2/17, 10.5.3/12, 9.2/9, 6.11/4]
    since: 4.4
    makefile: |
      export v = global
      other: unexport v = x
      all other: ; @echo "$@ [$$v]"
    args: [other, all]
    expect:
      stdout: |
        other []
        all [global]

  - name: override-leaves-the-argument
    cites: [6.11/7, 6.11/14, 6.7/3, 10.5.3/12, 9.2/9, 9.5/1, 6.11/4]
    makefile: |
      other: override v += x
      all other: ; @echo '$@ [$(v)]'
    args: [other, all, v=arg]
    expect:
      stdout: |
        other [arg x]
        all [arg]
