section: B
rule: >-
  A sub-make that its parent did not recognise cannot reach a pipe jobserver, so it warns and runs one
  job at a time.
cases:
  - name: unrecognised-sub-make
    cites: [B/42, B/44, B/45, 13.1.1/7, 10.5.3/12, 5.7.1/7, 9.8/52, 5.7.3/14, 9.2/9, 5.7.1/2]
    since: 4.4
    makefile: |
      again = $(MAKE)
      all: ; @$(again) a b
      a b: ; @mkdir lock && sh linger && echo $@ && rmdir lock
    files:
      linger: |
        # Keeps its job busy, so that a job that wrongly overlaps it gets ahead.
        n=0; while test $n -lt 20000; do n=$((n + 1)); done
    args: [-s, -j2, --jobserver-style=pipe]
    expect:
      stdout: |
        a
        b
      stderr: |
        make[1]: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.

  - name: plus-prefix-cures-it
    cites: [B/41, B/43, 13.1.1/7, 13.1.1/8, 9.8/52, 5.7.3/14, 5.7.1/6, 9.2/7]
    since: 4.4
    makefile: |
      all: ; +@make child
      child: ; @echo child
    args: [-s, -j2, --jobserver-style=pipe]
    expect:
      stdout: |
        child
      exact: [stderr]

  - name: named-pipe-needs-no-plus
    cites: [13.1/5, 13.1.1/2, 13.1.1/3, 13.1.1/7, 9.8/52, 5.7.3/14, 9.2/7]
    rule: A sub-make that its parent did not recognise can still reach a named pipe, and does not warn.
    note: Appendix B has such a sub-make warn, but section 13.1.1 limits that to the simple pipe.
    since: 4.4
    makefile: |
      all: ; @make child
      child: ; @echo child
    args: [-s, -j2]
    expect:
      stdout: |
        child
      exact: [stderr]
