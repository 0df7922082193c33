section: 9.8
rule: "`--debug` says what each prerequisite has to do with the decision."
basis: quirk
cases:
  - name: missing-prerequisite
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: force
      	@echo built
      force:
    files: {out: {age: 50}}
    args: [--debug=b]
    expect:
      stdout: |
        {{lines}}
        {{any}}Prerequisite 'force' of target 'out' does not exist.
        {{lines}}
  - name: order-only-prerequisite
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.0
    makefile: |
      out: | tool
      	@echo built
    files: {out: {age: 50}, tool: {age: 20}}
    args: [--debug=v]
    expect:
      stdout: |
        {{lines}}
        {{any}}Prerequisite 'tool' is order-only for target 'out'.
        {{lines}}
  - name: rule-in-use-and-impossible-file
    note: The manual does not fix the wording of debugging output, and no tool parses these lines.
    since: 4.4
    makefile: |
      all: n.a
      %.a: %.b
      	@echo a
      n.a:
    args: [-r, --debug=i]
    expect:
      stdout: |
        {{lines}}
        {{any}}Avoiding implicit rule recursion for rule '%.a: %.b'.
        {{lines}}
        {{any}}Rejecting rule '%.a: %.b' due to impossible prerequisite 'n.b'.
        {{lines}}
