section: 4
rule: Apart from choosing the default goal, the order of rules in the makefile does not matter.
cases:
  - name: rules-written-before-their-user
    makefile: |
      second: first ; @echo second
      first: ; @echo first
      top: second ; @echo top
    args: [top]
    expect:
      stdout: |
        first
        second
        top

  - name: default-goal-is-in-the-first-makefile
    files:
      one.mk: |
        early: late ; @echo early
      two.mk: |
        late: ; @echo late
    steps:
      - args: [-f, one.mk, -f, two.mk]
        expect:
          stdout: |
            late
            early
      - args: [-f, two.mk, -f, one.mk]
        expect:
          stdout: |
            late
