section: B
rule: A pattern rule that leaves one of its several targets unmade draws a warning.
since: 4.4
basis: observed
cases:
  - name: one-of-two
    makefile: |
      all: widget.one
      %.one %.two: ; @touch $*.one
    expect:
      stderr: |
        Makefile:2: warning: pattern recipe did not update peer target 'widget.two'.
      stderr_has: [widget.two]
      files: {widget.one: ""}
