section: 4.6
rule: >-
  A phony target is always out of date, and the options decide what follows from that.
cases:
  - name: dry-run
    makefile: |
      .PHONY: force
      out: force ; @echo out
      force: ; @echo force
    files:
      force: {age: 20}
      out: {age: 10}
    args: [-n]
    expect:
      stdout: |
        echo force
        echo out

  - name: always-make-runs-it-once
    basis: observed
    makefile: |
      .PHONY: force
      all: a b
      a b: force
      force: ; @echo force
    args: [-B, -j2]
    expect:
      stdout: |
        force

  - name: ignored-failure-still-forces
    section: 5.5
    makefile: |
      .PHONY: force
      out: force ; @echo out
      force: ; @exit 1
    files: {out: {age: 10}}
    args: [-i]
    expect:
      stdout: |
        out
      stderr: |
        make: [Makefile:3: force] Error 1 (ignored)
