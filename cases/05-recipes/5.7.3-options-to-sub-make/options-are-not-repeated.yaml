section: 5.7.3
rule: >-
  An option that arrives twice, or passes through a restart or a sub-make, is held once.
basis: observed
cases:
  - name: include-directory-from-two-roads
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
    makefile: |
      all: ; @echo '[$(filter -O% -l%,$(MAKEFLAGS))]'
    env: {MAKEFLAGS: '-Oline -l50'}
    args: [-Onone, -l60]
    expect:
      stdout: |
        [-l60 -Onone]
