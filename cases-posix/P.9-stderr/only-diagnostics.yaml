section: P.9
rule: Standard error carries nothing but diagnostics.
cases:
  - name: successful-build
    makefile: |
      .POSIX:
      all:
      	echo ran
    expect:
      stdout: |
        {{any}}echo ran
        ran
      exact: [stderr]
  - name: dry-run
    makefile: |
      .POSIX:
      all:
      	echo ran
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran
      exact: [stderr]
