section: 10.8
rule: A pattern rule whose prerequisite is the missing target itself does not apply, so the next rule is used.
since: 4.4
cases:
  - name: next-pattern-rule
    cites: [10.8/15, 10.8/16, 10.8/17, 10.5.3/12, 10.5.3/18, 9.2/8]
    makefile: |
      %.out: %.out ; @echo 'from itself'
      %.out: %.in ; @echo '$@ from $<'
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.out from x.in

  - name: target-is-a-prerequisite-of-the-goal
    cites: [10.8/15, 10.8/16, 10.8/17, 10.5.3/12, 10.5.3/18]
    makefile: |
      all: x.out
      %.out: %.out ; @echo 'from itself'
      %.out: %.in ; @echo '$@ from $<'
    files:
      x.in: ""
    expect:
      stdout: |
        x.out from x.in
