section: 10.7
rule: A would-be suffix rule that has prerequisites is an ordinary rule for an oddly named file.
cases:
  - name: not-a-suffix-rule
    erratum: suffix-rule-prerequisites
    note: The manual says that such a rule is no suffix rule. Outside POSIX mode GNU make warns, drops the prerequisites and uses it as one.
    makefile: |
      .SUFFIXES: .low .up
      .low.up: head ; @echo $@ from $^
    files: {n.low: "", head: ""}
    args: [n.up]
    expect:
      stderr: |
        make: *** No rule to make target 'n.up'.  Stop.
      status: 2
      stderr_has: [n.up]
    gnu:
      stdout: |
        n.up from n.low
      stderr: |
        Makefile:2: warning: ignoring prerequisites on suffix rule definition
      status: 0
      stderr_has: []
  - name: posix-mode
    since: 4.3
    makefile: |
      .POSIX:
      .SUFFIXES: .low .up
      .low.up: head ; @echo $@ from $^
    files: {n.low: "", head: ""}
    args: [.low.up, n.up]
    expect:
      stdout: |
        .low.up from head
      stderr: |
        make: *** No rule to make target 'n.up'.  Stop.
      status: 2
      stderr_has: [n.up]
