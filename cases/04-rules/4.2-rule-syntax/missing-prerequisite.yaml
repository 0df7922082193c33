section: B
rule: A prerequisite must exist or have a rule, even if the target exists.
cases:
  - name: target-exists
    cites: [2.3/8, 9.6/10, B/19, 4.2/15, 4.3/2]
    makefile: |
      out: made gone ; @echo out
      made: ; @touch made
    files:
      out: ""
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'gone', needed by 'out'.  Stop.
          status: 2
          stderr_has: [gone]
        writes: [made]
      - files: {gone: ""}
        expect:
          stdout: |
            out
        writes: [made]

  - name: unused-rule-is-not-checked
    cites: [2.3/13]
    makefile: |
      all: ; @echo all
      other: gone
    expect:
      stdout: |
        all
