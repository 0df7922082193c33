section: 6.14
rule: The words of `.EXTRA_PREREQS` are added to whatever other prerequisites a target has.
cases:
  - name: deferred-in-an-explicit-rule
    cites: [6.14/55, 6.14/56, 6.14/63, 3.9/4, 10.5.3/12, 10.5.3/26, 4.3/2, 3.9/7]
    rule: Extra prerequisites join those that an explicit rule gets from second expansion.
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
      any_order: true
  - name: deferred-in-a-pattern-rule
    cites: [6.14/56, 6.14/65, 3.9/39, 10.5.3/12, 10.5.3/26, 9.2/8, 10.5.1/8, 4.3/2, 3.9/4, 3.9/37, 3.9/40, 6.14/66]
    rule: Extra prerequisites join those that a pattern rule gets from second expansion.
    since: 4.3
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
    cites: [6.14/65, 6.14/66, 10.5.3/12, 6.11/4, 4.3/2]
    rule: One file of a global `.EXTRA_PREREQS` is a prerequisite of another.
    erratum: extra-prereqs-skip-each-other
    note: The manual adds a global extra prerequisite to every target but itself. GNU make adds none of them to a target that is one of them.
    makefile: |
      .EXTRA_PREREQS = one two
      two: .EXTRA_PREREQS =
      one two: ; @echo $@
    expect:
      stdout: |
        two
        one
    gnu:
      stdout: |
        one
