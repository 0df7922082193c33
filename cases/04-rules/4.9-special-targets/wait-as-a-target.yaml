section: 4.9
rule: A rule for `.WAIT` draws each of its warnings once.
basis: observed
cases:
  - name: two-rules
    since: 4.4
    makefile: |
      all: ; @echo done
      .WAIT: one
      .WAIT: two
    expect:
      stdout: |
        done
      stderr: |
        Makefile:2: .WAIT should not have prerequisites
