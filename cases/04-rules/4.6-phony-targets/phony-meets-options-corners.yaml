section: 4.6
rule: >-
  A phony target is always out of date, and the options decide what follows from that.
basis: quirk
cases:
  - name: what-if
    rule: '`-W` on a phony target keeps its recipe from running.'
    note: '`-W` is meant for files, and nobody gives it a phony target.'
    makefile: |
      .PHONY: force
      out: force ; @echo out
      force: ; @echo force
    files:
      force: {age: 20}
      out: {age: 10}
    steps:
      - args: [-W, force]
        expect:
          stdout: |
            out
      - expect:
          stdout: |
            force
            out
