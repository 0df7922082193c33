section: 10.7
rule: In POSIX mode a would-be suffix rule that has prerequisites is an ordinary rule for an oddly named file.
cases:
  - name: outside-posix-mode
    cites: [B/49, B/50, 10.5.3/12, 10.5.3/26, 10.7/24, 9.2/8, 10.7/14, 10.7/8]
    rule: Outside POSIX mode, the prerequisites of a suffix rule are ignored with a warning.
    since: 4.3
    note: The manual contradicts itself. By 10.7 this is no suffix rule; by appendix B it is one, after a warning. GNU make follows the appendix.
    makefile: |
      .SUFFIXES: .low .up
      .low.up: head ; @echo $@ from $^
      unused:
    files: {n.low: "", head: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up from n.low
      stderr: |
        Makefile:2: warning: ignoring prerequisites on suffix rule definition
  - name: posix-mode
    cites: [10.7/18, 10.7/19, 10.7/20, B/48, 10.5.3/12, 10.5.3/26, 10.7/24, 9.6/10, 9.2/8, 9.2/9, 10.7/14, 10.7/8]
    since: 4.3
    makefile: |
      .POSIX:
      .SUFFIXES: .low .up
      .low.up: head ; @echo $@ from $^
      unused:
    files: {n.low: "", head: ""}
    steps:
      - args: [.low.up, n.up]
        expect:
          stdout: |
            .low.up from head
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - args: [.low.up]
        expect:
          stdout: |
            .low.up from head
