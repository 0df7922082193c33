section: 5.7.3
rule: >-
  A job count from a makefile or the environment meets the one that make already has.
basis: observed
cases:
  - name: one-job-argument-beats-the-makefile
    since: 4.3
    makefile: |
      MAKEFLAGS += -j3
      all: ; @echo '[$(filter -j% --jobserver%,$(MAKEFLAGS))]'
    args: [-j1]
    expect:
      stdout: |
        [-j1]

  - name: sub-makefile-asks-for-one-job
    since: 4.3
    makefile: |
      all: ; @$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: |
        MAKEFLAGS += -j1
        sub: ; @echo '[$(filter -j% --jobserver%,$(MAKEFLAGS))]'
    args: [-j2]
    expect:
      stdout: |
        [-j1]
      stderr: |
        make[1]: warning: -j1 forced in makefile: resetting jobserver mode.

  - name: style-from-the-environment
    since: 4.4
    makefile: |
      all: ; +@echo '[$(findstring fifo:,$(MAKEFLAGS))]'
    steps:
      - env: {MAKEFLAGS: --jobserver-style=pipe}
        args: [-j2]
        expect:
          stdout: |
            []
      - args: [-j2]
        expect:
          stdout: |
            [fifo:]

  - name: pipe-is-withheld-before-the-variables
    since: 4.4
    makefile: |
      all: ; @echo "$$MAKEFLAGS" | sed 's/.*--jobserver-auth=//'
    args: [-j2, --jobserver-style=pipe, v=1]
    expect:
      stdout: |
        -2,-2 -- v=1
