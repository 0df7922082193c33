section: 4.6
rule: >-
  A phony target is always out of date, and the options decide what follows from that.
cases:
  - name: dry-run
    cites: [4.6/25, 4.9/3, 4.3/4, 9.3/17, 5.2/7]
    rule: Under `-n`, a file that depends on a phony target counts as out of date.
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
    cites: [6.11/17, 4.9/3, 9.8/4, 4.3/2]
    rule: Under `-B` and `-j`, a phony target that two others need runs once.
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
    cites: [4.6/25, 4.3/4, 5.5/11, 5.5/14, 4.2/15, 4.9/3]
    rule: A phony prerequisite whose error is ignored still makes its dependent out of date.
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
