section: 6.10
rule: >-
  Under `-e` a variable of the environment outranks every assignment that lacks `override`.
cases:
  - name: included-makefile
    cites: [6.10/3, 6.10/4, 3.3/1]
    rule: Under `-e` the environment beats an assignment in an included makefile.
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
    cites: [6.10/3, 6.10/4, 6.2.3/1, 6.5/17, 6.5/19]
    rule: Under `-e` the environment beats `:::=` and `!=`.
    since: 4.4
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
    since: 3.82
    rule: Under `-e` a plain `undefine` leaves a variable of the environment.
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
    since: 3.82
    rule: Under `-e` an `override undefine` removes a variable of the environment.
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
    rule: Under `-e` an `unexport` assignment keeps the environment's value but stops its export.
    basis: quirk
    note: Under `-e` GNU make drops the value of an `unexport` assignment but keeps its mark, and no makefile combines the two.
    makefile: |
      unexport v = makefile
      all: ; @echo "[$(v)] [$$v]"
    env: {v: outside}
    args: [-e]
    expect:
      stdout: |
        [outside] []

  - name: shell-function-gets-the-winner
    cites: [6.10/3, 6.10/4, 8.14/13, 8.14/3, 8.14/5, 5.7.2/19]
    rule: The `shell` function gets whichever value won, with or without `-e`.
    since: 4.4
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
    rule: Under `-e` the environment beats both a global and a pattern-specific value.
    cites: [6.10/3, 6.10/4, 6.12/2]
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
    since: 3.82
    rule: Under `-e` a `private` assignment hides the environment's value from recipes.
    basis: quirk
    note: Under `-e` GNU make drops the value of a `private` assignment but keeps its mark, and no makefile combines the two.
    makefile: |
      private v = makefile
      all: ; @echo '[$(v)]'
    env: {v: outside}
    args: [-e]
    expect:
      stdout: |
        []

  - name: holds-after-a-restart
    cites: [6.10/4, 3.5/6, 10.5.3/12, 3.3/1, 3.5/5, 3.3/22]
    rule: The option `-e` still holds after a restart.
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
    rule: The environment beats the built-in values of `.POSIX`, with or without `-e`.
    cites: [6.10/2, 10.3/2]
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
