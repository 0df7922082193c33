section: 6.14
rule: "`.EXTRA_PREREQS` also joins deferred prerequisites, and none of its targets waits for another."
basis: observed
cases:
  - name: deferred-in-an-explicit-rule
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      all: .EXTRA_PREREQS = tool
      all: $$(first) ; @echo $@ from $^
      first = one
      one tool: ; @echo $@
    expect:
      stdout: |
        one
        tool
        all from one
  - name: deferred-in-a-pattern-rule
    since: 4.3
    basis: manual
    makefile: |
      .SECONDEXPANSION:
      .EXTRA_PREREQS = tool
      %.x: $$*.in ; @echo $@ from $^
      tool: ; @echo $@
    files: {a.in: {age: 0}}
    args: [a.x]
    expect:
      stdout: |
        tool
        a.x from a.in
  - name: one-of-two
    makefile: |
      .EXTRA_PREREQS = one two
      one two: ; @echo $@
    expect:
      stdout: |
        one
