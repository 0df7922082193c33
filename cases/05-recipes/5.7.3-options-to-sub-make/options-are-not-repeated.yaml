section: 5.7.3
rule: >-
  An option that arrives twice, or passes through a restart or a sub-make, is held once.
cases:
  - name: include-directory-from-two-roads
    basis: quirk
    note: A repeated `-I` in `MAKEFLAGS` would do no harm, and the manual does not say that it is dropped.
    since: 4.4
    makefile: |
      MAKEFLAGS += -Iinc
      all: ; @echo '[$(filter -I%,$(MAKEFLAGS))]'
    files:
      inc: {dir: true}
    steps:
      - args: [-Iinc]
        expect:
          stdout: |
            [-Iinc]
      - env: {MAKEFLAGS: -Iinc}
        args: [-Iinc]
        expect:
          stdout: |
            [-Iinc]

  - name: include-directory-over-a-restart
    since: 4.0
    basis: quirk
    note: A repeated `-I` in `MAKEFLAGS` would do no harm, and the manual does not say that it is dropped.
    makefile: |
      include gen.mk
      all: ; @echo '[$(filter -I%,$(MAKEFLAGS))]'
      gen.mk: ; @touch $@
    files:
      inc: {dir: true}
    env: {GNUMAKEFLAGS: -Iinc}
    expect:
      stdout: |
        [-Iinc]
    writes: [gen.mk]

  - name: eval-over-a-restart
    cites: [3.5/6, 9.8/34, 9.8/36, 10.5.3/12, 6.6/3, 6.6/6, 3.3/1, 3.3/22, 3.5/5]
    since: 3.82
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @touch $@
    args: [--eval=v+=x]
    expect:
      stdout: |
        all [x]
    writes: [gen.mk]

  - name: eval-after-an-append-to-makeflags
    cites: [5.7.3/5, 5.7.3/7, 9.8/34, 10.5.3/12, 6.6/3, 6.6/6, 5.7.3/42, 5.7.3/4, 5.7.1/2, 3.2/10]
    since: 3.82
    makefile: |
      MAKEFLAGS += -k
      MAKEFLAGS += -s
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '$@ [$(v)]'
    args: [--eval=v+=x]
    expect:
      stdout: |
        sub [x]

  - name: appending-argument-over-a-restart
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @touch $@
    args: [v+=x]
    expect:
      stdout: |
        all [x]
    writes: [gen.mk]

  - name: debug-level
    basis: quirk
    note: A repeated `--debug` in `MAKEFLAGS` would do no harm, and the manual does not say that it is dropped.
    since: 4.4
    makefile: |
      MAKEFLAGS += --debug=n
      MAKEFLAGS += -k
      all: ; @echo '[$(filter --debug%,$(MAKEFLAGS))]'
    args: [--debug=n]
    expect:
      stdout: |
        [--debug=n]

  - name: last-output-sync-and-load-win
    since: 4.1
    basis: quirk
    note: The order and spelling of these options in `MAKEFLAGS` are GNU make's own.
    makefile: |
      all: ; @echo '[$(filter -O% -l%,$(MAKEFLAGS))]'
    env: {MAKEFLAGS: '-Oline -l50'}
    args: [-Onone, -l60]
    expect:
      stdout: |
        [-l60 -Onone]
