section: 6.11
rule: >-
  A target-specific assignment or modifier changes nothing for other targets.
cases:
  - name: conditional-leaves-the-environment-exported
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
    makefile: |
      other: v ?= x
      all: ; @echo "$@ [$$v]"
    args: [all, v=arg]
    expect:
      stdout: |
        all [arg]

  - name: conditional-on-the-target-itself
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
    makefile: |
      other: override v += x
      all other: ; @echo '$@ [$(v)]'
    args: [other, all, v=arg]
    expect:
      stdout: |
        other [arg x]
        all [arg]
