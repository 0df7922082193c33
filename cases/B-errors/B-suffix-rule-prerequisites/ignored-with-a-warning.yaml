section: B
rule: >-
  A suffix rule with prerequisites draws a warning and works without them, except under `.POSIX`,
  where it is an ordinary rule.
cases:
  - name: still-a-suffix-rule
    cites: [B/49, B/50, 10.5.3/12, 10.5.3/26, 10.7/24, 10.7/8]
    note: Appendix B describes this behaviour, while section 10.7 gives only the one of POSIX mode.
    since: 4.3
    makefile: |
      .SUFFIXES: .in .gen
      all: a.gen
      .in.gen: extra ; @echo $@ from $^
      extra: ; @echo never
    files: {a.in: ""}
    expect:
      stdout: |
        a.gen from a.in
      stderr: |
        Makefile:3: warning: ignoring prerequisites on suffix rule definition

  - name: posix-makes-it-an-odd-target
    cites: [B/46, B/47, B/48, 10.5.3/12, 10.5.3/26, 10.7/24, B/19, 9.6/10, 4.7/1, 9.2/7, 9/7]
    since: 4.3
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out: extra ; @echo $@ from $^
      extra:
    files: {a.in: ""}
    steps:
      - args: [.in.out]
        expect:
          stdout: |
            .in.out from extra
      - args: [a.out]
        expect:
          stderr: |
            make: *** No rule to make target 'a.out'.  Stop.
          stderr_has: [a.out]
          status: 2

  - name: unknown-suffixes-draw-no-warning
    cites: [10.7/24, 4.9/62, 10.5.3/12, 10.5.3/26, 10.7/12, 10.7/14, 4.7/1, 9.2/7]
    makefile: |
      .in.zzz: extra ; @echo $@ from $^
      extra:
    args: [.in.zzz]
    expect:
      stdout: |
        .in.zzz from extra
      exact: [stderr]
