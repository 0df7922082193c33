section: 4.6
rule: >-
  A phony target is always out of date, and the options decide what follows from that.
basis: observed
cases:
  - name: what-if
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
