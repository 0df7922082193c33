section: 4.9
rule: A rule for `.WAIT` draws each of its warnings once.
basis: quirk
cases:
  - name: two-rules
    note: The manual says not to give `.WAIT` prerequisites, and how often that is reported is a matter of wording.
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
