section: 9.5
rule: The other assignment operators also work in arguments.
cases:
  - name: append-ignores-the-makefile
    basis: observed
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [v+=more]
    expect:
      stdout: |
        [more]
  - name: append-to-an-argument
    basis: observed
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [v=a, v+=b]
    expect:
      stdout: |
        [a b]
  - name: append-to-the-environment
    basis: observed
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    env: {v: env}
    args: [v+=more]
    expect:
      stdout: |
        [env more]
  - name: conditional
    basis: observed
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: ["v?=a", "v?=b"]
    expect:
      stdout: |
        [a]
  - name: shell
    basis: quirk
    note: No real command line uses `!=`, which in GNU make works only after an argument that names the shell.
    since: 4.0
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [SHELL=/bin/sh, "v!=echo ran"]
    expect:
      stdout: |
        [ran]
  - name: immediate
    basis: quirk
    note: The manual does not offer `:::=` on the command line, and no real command line uses it.
    since: 4.4
    makefile: |
      v = file
      all: ; @echo '[$(v)]'
    args: [w=1, "v:::=$(w)$$", w=2]
    expect:
      stdout: |
        [1$]
