section: 5.7.3
rule: >-
  A job count from a makefile or the environment meets the one that make already has.
cites: [5.7.3/37, 13.1.1/2, 13.1.1/4, 13.1.1/5, 8.2/29, 5.4/6, 13.1/5, 13.1/6, 9.8/52, 13.1.1/1, 13.1.1/8]
cases:
  - name: one-job-argument-beats-the-makefile
    basis: quirk
    note: '`-j1` is the default, so a make may as well leave it out of `MAKEFLAGS`.'
    rule: '`-j1` on the command line beats a makefile''s `-j3`, and no jobserver is started.'
    since: 4.3
    makefile: |
      MAKEFLAGS += -j3
      all: ; @echo '[$(filter -j% --jobserver%,$(MAKEFLAGS))]'
    args: [-j1]
    expect:
      stdout: |
        [-j1]

  - name: sub-makefile-asks-for-one-job
    rule: A sub-make whose makefile adds `-j1` warns and leaves the jobserver.
    basis: quirk
    note: The warning and the `-j1` in `MAKEFLAGS` are GNU make's own way to leave the jobserver.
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
    rule: '`--jobserver-style` works from the environment''s `MAKEFLAGS`.'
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
    rule: A line that is not recursive is given the descriptors `-2,-2`, in front of the variable definitions.
    basis: quirk
    note: The manual allows any negative numbers, or closed descriptors, and does not fix their place in `MAKEFLAGS`.
    since: 4.4
    makefile: |
      all: ; @echo "$$MAKEFLAGS" | sed 's/.*--jobserver-auth=//'
    args: [-j2, --jobserver-style=pipe, v=1]
    expect:
      stdout: |
        -2,-2 -- v=1
