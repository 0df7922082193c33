section: 9.8
rule: In the output of `-p`, a heading follows a count of pattern values directly, without a blank line.
basis: quirk
cases:
  - name: after-pattern-values
    note: No tool parses the comment in which `-p` counts the pattern-specific values.
    makefile: |
      %.o: v = 1
      all:
    args: [-pqr]
    expect:
      stdout: |
        {{lines}}
        # 1 pattern-specific variable values
        # Directories
        {{lines}}
