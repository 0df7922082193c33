section: 9.7
rule: >-
  When no file can be created in the temporary directory, make does without where it can.
cases:
  - name: output-sync-goes-on
    since: 4.4.1
    basis: quirk
    note: The manual lets make fail without a usable temporary directory, and GNU make's way of going on is its own.
    requires: [proc]
    makefile: |
      all: ; @TMPDIR=/proc $(MAKE) -s -j2 -O -f sub.mk 2>/dev/null
    files:
      sub.mk: |
        sub: a ; @echo '$@'
        a: ; @echo '$@'
    expect:
      stdout: |
        a
        sub

  - name: jobs-still-overlap
    note: Parallel builds in containers with a read-only temporary directory rely on this.
    requires: [proc]
    basis: observed
    makefile: |
      all: ; @TMPDIR=/proc $(MAKE) -s -j2 -f sub.mk 2>/dev/null
    files:
      p: {fifo: true}
      sub.mk: |
        sub: a b
        a: ; @echo met >p
        b: ; @cat p
    expect:
      stdout: |
        met

  - name: sub-make-still-shares-the-slots
    basis: quirk
    note: The manual lets make fail without a usable temporary directory, and GNU make's way of going on is its own.
    requires: [proc]
    makefile: |
      all: ; @MAKE_TMPDIR=/proc $(MAKE) -s -j2 -f sub.mk 2>/dev/null
    files:
      p: {fifo: true}
      sub.mk: |
        sub: ; @$(MAKE) -f low.mk
      low.mk: |
        low: a b
        a: ; @echo met >p
        b: ; @cat p
    expect:
      stdout: |
        met

  - name: standard-input-is-an-error
    requires: [proc]
    basis: quirk
    note: A make that keeps standard input in memory has no reason to fail here.
    makefile: |
      all: ; @TMPDIR=$(tmp) $(MAKE) -s -f - <sub.mk 2>/dev/null; echo $$?
    files:
      sub.mk: |
        sub: ; @echo '$@'
    steps:
      - args: [tmp=.]
        expect:
          stdout: |
            sub
            0
      - args: [tmp=/proc]
        expect:
          stdout: |
            2

  - name: serial-run-needs-none
    requires: [proc]
    basis: observed
    makefile: |
      all: ; @echo '$@'
    env: {TMPDIR: /proc}
    expect:
      stdout: |
        all
      exact: [stderr]
