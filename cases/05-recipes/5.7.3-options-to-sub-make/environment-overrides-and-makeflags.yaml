section: 5.7.3
rule: >-
  Under `-e`, options and variable definitions still reach a sub-make.
cases:
  - name: variable-argument
    since: 4.4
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
    basis: observed
    since: 4.4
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
    basis: observed
    makefile: |
      v = file
      MAKEFLAGS += -e
      all: ; @echo '$@ [$(v)]'
    env: {v: env}
    expect:
      stdout: |
        all [file]

  - name: added-by-the-parent-makefile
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
    basis: observed
    since: 4.4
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
    basis: observed
    makefile: |
      MAKEFLAGS += -s
      all: ; echo $@
    args: [-e]
    expect:
      stdout: |
        echo all
        all

  - name: origin-of-makeflags
    basis: observed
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
