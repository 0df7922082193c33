section: 4.12.1
rule: A target that does not match the target pattern draws a warning.
cases:
  - name: one-for-each-target
    cites: [4.12.1/9, 4.12.1/11, 4.12.1/23, 10.5.3/12, 10.5.3/26, 4.12.1/6]
    makefile: |
      a.out b.outs c.in: %.out: %.src ; @echo '$@ from $^'
    files:
      a.src: ""
    expect:
      stdout: |
        a.out from a.src
      stderr: |
        Makefile:1: target 'b.outs' doesn't match the target pattern
        Makefile:1: target 'c.in' doesn't match the target pattern
      stderr_has: [b.outs, c.in]

  - name: keeps-the-recipe-only
    basis: quirk
    note: The makefile is in error, and nobody relies on the stem and prerequisites that GNU make then gives the target.
    makefile: |
      odd: %.out: %.src shared ; @echo '[$@] [$^] [$*]'
    expect:
      stdout: |
        [odd] [] [odd]
      stderr: |
        Makefile:1: target 'odd' doesn't match the target pattern
      stderr_has: [odd]

  - name: folder-is-not-set-aside
    cites: [4.12.1/8, 4.12.1/9, 4.12.1/23, 9.2/8]
    makefile: |
      d/to-a: to-%: ;
      all: ; @echo all
    args: [all]
    expect:
      stdout: |
        all
      stderr: |
        Makefile:1: target 'd/to-a' doesn't match the target pattern
      stderr_has: [d/to-a]
