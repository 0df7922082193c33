section: B
rule: >-
  A rule that mixes patterns and plain targets is an error if a pattern comes first, and otherwise an
  explicit rule with a complaint.
basis: observed
cases:
  - name: pattern-first
    makefile: |
      %.x plain: ; @echo $@
    steps:
      - expect:
          stderr: |
            Makefile:1: *** mixed implicit and normal rules.  Stop.
          status: 2
      - makefile: |
          plain: ; @echo $@
        expect:
          stdout: |
            plain

  - name: plain-first
    since: 4.1
    makefile: |
      plain %.x: ; @echo $@
    expect:
      stdout: |
        plain
      stderr: |
        Makefile:1: *** mixed implicit and normal rules: deprecated syntax
