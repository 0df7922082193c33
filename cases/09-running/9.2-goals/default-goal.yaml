section: 9.2
rule: With no goal argument, the goal is the first target whose name does not start with a period.
cases:
  - name: first-of-several-targets
    cites: [9.2/3, 9.2/5, 10.5.3/12]
    rule: Of the targets that a variable gives to the first rule, only the first is the default goal.
    makefile: |
      names = two one
      $(names) zero: ; @echo $@
      three: ; @echo $@
    expect:
      stdout: |
        two
  - name: period-is-skipped
    cites: [9.2/3, 9.2/10, 10.5.3/12, 9.2/8]
    makefile: |
      .hidden: ; @echo $@
      shown: ; @echo $@
    steps:
      - expect:
          stdout: |
            shown
      - args: [.hidden]
        expect:
          stdout: |
            .hidden
  - name: argument-beats-default-goal-variable
    cites: [9.2/6, 9.2/7, 6.14/7, 10.5.3/12]
    makefile: |
      .DEFAULT_GOAL = two
      one two three: ; @echo $@
    steps:
      - expect:
          stdout: |
            two
      - args: [three]
        expect:
          stdout: |
            three
  - name: assignment-is-not-a-goal
    cites: [9.2/3, 9.2/5, 9.2/10, 10.5.3/12, 9.5/1]
    makefile: |
      one two: ; @echo $@
    args: [two=1]
    expect:
      stdout: |
        one
