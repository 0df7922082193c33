section: 9.3
rule: >-
  Of -n, -t and -q together, -t wins over -q and -q over -n. The manual calls the combination an error, but
  does not say that make reports it, and shell completion relies on it.
basis: observed
cases:
  - name: dry-run-and-touch
    since: 4.0
    makefile: |
      out: ; echo new >out
    args: [-n, -t]
    expect:
      stdout: |
        touch out
      absent: [out]
  - name: dry-run-and-question
    makefile: |
      out: ; echo new >out
    steps:
      - args: [-n, -q]
        expect: {status: 1, exact: [status]}
      - files: {out: ""}
        args: [-n, -q]
        expect: {}
  - name: touch-and-question
    makefile: |
      out: ; echo new >out
    args: [-t, -q]
    expect:
      stdout: |
        touch out
      files: {out: ""}
  - name: shell-completion-call
    makefile: |
      out: ; echo new >out
    files: {out: ""}
    args: [-npq]
    expect:
      stdout: |
        {{lines}}
        # Files
        {{lines}}
        out:
        {{lines}}
