section: 9.8
rule: The -s option stops the echoing of recipe lines.
cites: [9.8/85]
cases:
  - name: short-s
    makefile: |
      all: ; echo hi
    args: [-s]
    expect:
      stdout: |
        hi
  - name: silent
    makefile: |
      all: ; echo hi
    args: [--silent]
    expect:
      stdout: |
        hi
  - name: quiet
    makefile: |
      all: ; echo hi
    args: [--quiet]
    expect:
      stdout: |
        hi
  - name: hides-up-to-date-notice
    basis: observed
    makefile: |
      all: ; echo hi
    files: {done: ""}
    args: [-s, done, all]
    expect:
      stdout: |
        hi
      exact: [stdout]
  - name: no-silent-cancels
    basis: quirk
    note: The manual has no `--no-silent`, and no makefile depends on it.
    since: 4.3
    makefile: |
      all: ; echo hi
    args: [-s, --no-silent]
    expect:
      stdout: |
        echo hi
        hi
