section: 4
rule: Apart from choosing the default goal, the order of rules in the makefile does not matter.
cases:
  - name: rules-written-before-their-user
    cites: [4/1, 4/2, 4/3, 4.3/2, 9.2/8]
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
    cites: [4/3, 4/4, 3.2/12, 4.3/2, 3.2/11]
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
