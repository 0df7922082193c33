section: 9.5
rule: The other assignment operators also work in arguments.
basis: observed
cases:
  - name: append-ignores-the-makefile
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [v+=more]
    expect:
      stdout: |
        [more]
  - name: append-to-an-argument
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [v=a, v+=b]
    expect:
      stdout: |
        [a b]
  - name: append-to-the-environment
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    env: {v: env}
    args: [v+=more]
    expect:
      stdout: |
        [env more]
  - name: conditional
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: ["v?=a", "v?=b"]
    expect:
      stdout: |
        [a]
  - name: shell
    since: 4.0
    note: GNU make has no default shell yet when it reads the arguments, so the case names one.
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [SHELL=/bin/sh, "v!=echo ran"]
    expect:
      stdout: |
        [ran]
  - name: immediate
    since: 4.4
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [w=1, "v:::=$(w)$$", w=2]
    expect:
      stdout: |
        [1$]
