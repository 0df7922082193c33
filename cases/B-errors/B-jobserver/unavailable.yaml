section: B
rule: >-
  A sub-make that its parent did not recognise cannot reach a pipe jobserver, so it warns and runs one
  job at a time.
cases:
  - name: unrecognised-sub-make
    since: 4.4
    makefile: |
      all: ; @make a b
      a b: ; @mkdir lock; echo $@; rmdir lock
    args: [-s, -j2, --jobserver-style=pipe]
    expect:
      stdout: |
        a
        b
      stderr: |
        make[1]: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.

  - name: plus-prefix-cures-it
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
    since: 4.4
    basis: observed
    makefile: |
      all: ; @make child
      child: ; @echo child
    args: [-s, -j2]
    expect:
      stdout: |
        child
      exact: [stderr]
