section: 4.4
rule: Wildcards are expanded in the targets of a rule.
cases:
  - name: each-match-gets-the-rule
    cites: [4.4/13, 4.2/3, 10.5.3/12, 4.2/15, 4.3/2]
    makefile: |
      all: a.t b.t
      *.t: in ; @echo '$@'
    files:
      a.t: {age: 20}
      b.t: {age: 20}
      in: ""
    expect:
      stdout: |
        a.t
        b.t
      any_order: true

  - name: only-existing-files-get-it
    cites: [4.4/3, 4.4/13, B/19, 10.5.3/12, 9.6/10, 9.2/9, 4.2/15]
    makefile: |
      *.t: in ; @echo '$@'
    files:
      a.t: {age: 20}
      in: ""
    steps:
      - args: [a.t, new.t]
        expect:
          stdout: |
            a.t
          stderr: |
            make: *** No rule to make target 'new.t'.  Stop.
          status: 2
          stderr_has: [new.t]
      - files: {new.t: {age: 20}}
        args: [a.t, new.t]
        expect:
          stdout: |
            a.t
            new.t

  - name: target-specific-variable
    basis: observed
    makefile: |
      *.t: mode = matched
      a.t: in ; @echo '[$(mode)]'
    files:
      a.t: {age: 20}
      in: ""
    expect:
      stdout: |
        [matched]
