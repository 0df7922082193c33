section: 6.10
rule: >-
  Under `-e` a variable of the environment outranks every assignment that lacks `override`.
cases:
  - name: included-makefile
    makefile: |
      include v.mk
      all: ; @echo '[$(v)]'
    files:
      v.mk: |
        v = included
    env: {v: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [included]

  - name: immediate-and-shell-assignments
    since: 4.4.1
    makefile: |
      v :::= immediate
      v != echo shell
      all: ; @echo '[$(v)]'
    env: {v: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [shell]

  - name: undefine
    basis: observed
    makefile: |
      undefine v
      all: ; @echo "[$(v)] [$$v]"
    env: {v: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside] [outside]
      - expect:
          stdout: |
            [] []

  - name: override-undefine
    basis: observed
    makefile: |
      override undefine v
      v ?= default
      all: ; @echo '[$(v)]'
    env: {v: outside}
    args: [-e]
    expect:
      stdout: |
        [default]

  - name: unexport-keeps-the-value
    basis: observed
    makefile: |
      unexport v = makefile
      all: ; @echo "[$(v)] [$$v]"
    env: {v: outside}
    args: [-e]
    expect:
      stdout: |
        [outside] []

  - name: shell-function-gets-the-winner
    since: 4.4.1
    section: 8.14
    makefile: |
      export v = makefile
      all: ; @echo '[$(shell echo $$v)]'
    env: {v: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [makefile]

  - name: pattern-value-after-a-global-assignment
    section: 6.12
    makefile: |
      v = global
      %ll: v = pattern
      all: ; @echo '[$(v)]'
    env: {v: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [pattern]

  - name: private-assignment-still-hides-it
    basis: observed
    makefile: |
      private v = makefile
      all: ; @echo '[$(v)]'
    env: {v: outside}
    args: [-e]
    expect:
      stdout: |
        []

  - name: holds-after-a-restart
    makefile: |
      include v.mk
      all: ; @echo '[$(v)]'
      v.mk: ; @echo 'v = made' >$@
    env: {v: outside}
    args: [-e]
    expect:
      stdout: |
        [outside]
    writes: [v.mk]

  - name: posix-defaults-lose
    makefile: |
      .POSIX:
      all: ; @echo '[$(CC)]'
    env: {CC: outside}
    steps:
      - args: [-e]
        expect:
          stdout: |
            [outside]
      - expect:
          stdout: |
            [outside]
