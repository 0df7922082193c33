section: 9.3
rule: Under -q a line with `+` or MAKE still runs.
cases:
  - name: plus-then-plain
    cites: [9.3/26, 9.3/28, 9/9, 9.3/22]
    makefile: |
      out:
      	+@echo forced
      	@echo skipped
    args: [-q]
    expect:
      stdout: |
        forced
      status: 1
      exact: [status]
  - name: sub-make-gives-the-answer
    since: 4.2
    basis: observed
    makefile: |
      all: ; @$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        inner: ; false
    steps:
      - args: [-q, -s]
        expect:
          status: 1
          exact: [status, stderr]
      - files: {inner: ""}
        args: [-q, -s]
        expect: {}
  - name: forced-failure
    cites: [9.3/24, 9.3/26, 5.5/3, 9/8, 9.3/27]
    makefile: |
      out: ; +@echo forced; exit 3
    args: [-q]
    expect:
      stdout: |
        forced
      stderr: |
        make: *** [Makefile:1: out] Error 3
      status: 2
