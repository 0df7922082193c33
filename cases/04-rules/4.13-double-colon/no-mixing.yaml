section: 4.13
rule: A target cannot have both ordinary and double-colon rules.
basis: observed
cases:
  - name: single-then-double
    note: The manual says that the rules of a target must be of one type, but does not say that make reports a mixture.
    makefile: |
      journal: a
      journal:: ; @echo run
    files:
      a: ""
    steps:
      - expect:
          stderr: |
            Makefile:2: *** target file 'journal' has both : and :: entries.  Stop.
          status: 2
      - makefile: |
          journal:: a
          journal:: ; @echo run
        expect:
          stdout: |
            run

  - name: double-then-single-for-an-unused-target
    makefile: |
      all: ; @echo all
      journal:: ; @echo run
      journal: a
    steps:
      - expect:
          stderr: |
            Makefile:3: *** target file 'journal' has both : and :: entries.  Stop.
          status: 2
          stderr_has: [journal]
      - makefile: |
          all: ; @echo all
          journal:: ; @echo run
          journal:: a
        expect:
          stdout: |
            all

  - name: target-specific-variable-is-no-rule
    makefile: |
      log: v = set
      log:: ; @echo 'first $(v)'
      log:: ; @echo 'second $(v)'
    expect:
      stdout: |
        first set
        second set
