section: 5.7.3
rule: >-
  Under `-e`, options and variable definitions still reach a sub-make.
cases:
  - name: variable-argument
    cites: [5.7.3/10, 5.7.3/11, 8.11/14, 9.5/1, 5.7.1/2, 3.2/10]
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(v)] [$(origin v)]'
    args: [-e, v=1]
    expect:
      stdout: |
        [1] [command line]

  - name: two-levels-down
    cites: [5.7.3/10, 5.7.3/11, 8.11/14, 9.5/1, 5.7.1/2, 3.2/10]
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @$(MAKE) -f low.mk w=2
      low.mk: |
        low: ; @echo '[$(v) $(w)] [$(origin w)]'
    args: [-e, v=1]
    expect:
      stdout: |
        [1 2] [command line]

  - name: eval-option
    cites: [5.7.3/5, 5.7.3/7, 9.8/34, 10.5.3/12, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '$@ [$(v)]'
    args: [-e, --eval=v=1]
    expect:
      stdout: |
        sub [1]

  - name: added-in-the-makefile
    cites: [5.7.3/33, 9.8/33, 10.5.3/12, 6.6/3, 6.10/2]
    rule: A makefile can turn on `-e` through `MAKEFLAGS`.
    since: 4.4
    makefile: |
      MAKEFLAGS += -e
      v = file
      all: ; @echo '$@ [$(v)]'
    env: {v: env}
    expect:
      stdout: |
        all [env]

  - name: added-after-the-assignment
    rule: An `-e` that a makefile adds does not undo an earlier assignment.
    basis: quirk
    note: The manual does not say whether a makefile's `-e` reaches back to earlier assignments, and real makefiles set options first.
    makefile: |
      v = file
      MAKEFLAGS += -e
      all: ; @echo '$@ [$(v)]'
    env: {v: env}
    expect:
      stdout: |
        all [file]

  - name: added-by-the-parent-makefile
    cites: [5.7.3/5, 5.7.3/33, 5.7.2/10, 9.8/33, 10.5.3/12, 6.6/3, 6.10/2, 6.10/10, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    makefile: |
      MAKEFLAGS += -e
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        v = own
        sub: ; @echo '$@ [$(v)]'
    env: {v: env}
    expect:
      stdout: |
        sub [env]

  - name: added-in-the-makefile-beside-an-argument
    cites: [5.7.3/10, 5.7.3/11, 8.11/14, 6.6/3, 9.5/1, 5.7.1/2, 3.2/10]
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -e
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(v)] [$(origin v)]'
    args: [v=1]
    expect:
      stdout: |
        [1] [command line]

  - name: makefile-adds-an-option
    cites: [5.7.3/33, 5.2/9, 10.5.3/12, 6.6/3, 6.10/4]
    note: The manual lets a makefile add options to `MAKEFLAGS`, and `-e` protects only variables from the environment. Under `-e`, GNU make ignores the assignment although the environment has no `MAKEFLAGS`.
    erratum: dash-e-ignores-makefile-flags
    rule: Under `-e`, a makefile can still add an option to a `MAKEFLAGS` that did not come from the environment.
    makefile: |
      MAKEFLAGS += -s
      all: ; echo $@
    args: [-e]
    expect:
      stdout: |
        all
    gnu:
      stdout: |
        echo all
        all

  - name: origin-of-makeflags
    since: 4.0
    rule: The origin of `MAKEFLAGS` is `file`, or `environment override` under `-e`.
    basis: quirk
    note: The origin of `MAKEFLAGS` shows how GNU make defines the variable inside, and no makefile tests it.
    makefile: |
      all: ; @echo '[$(origin MAKEFLAGS)]'
    steps:
      - expect:
          stdout: |
            [file]
      - args: [-e]
        expect:
          stdout: |
            [environment override]
