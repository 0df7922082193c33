section: 9.2
rule: With no goal argument, the goal is the first target whose name does not start with a period.
cases:
  - name: first-of-several-targets
    rule: Of the targets that a variable gives to the first rule, only the first is the default goal.
    cites: [9.2/3, 9.2/5]
    makefile: |
      names = two one
      $(names) zero: ; @echo $@
      three: ; @echo $@
    expect:
      stdout: |
        two
  - name: period-is-skipped
    cites: [9.2/3, 9.2/10]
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
    cites: [9.2/6, 9.2/7, 6.14/7]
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
    cites: [9.2/3, 9.2/5, 9.2/10]
    makefile: |
      one two: ; @echo $@
    args: [two=1]
    expect:
      stdout: |
        one
