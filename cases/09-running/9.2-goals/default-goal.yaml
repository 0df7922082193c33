section: 9.2
rule: With no goal argument, the goal is the first target whose name does not start with a period.
cases:
  - name: first-of-several-targets
    makefile: |
      one two: ; @echo $@
      three: ; @echo $@
    expect:
      stdout: |
        one
  - name: period-is-skipped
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
    makefile: |
      one two: ; @echo $@
    args: [two=1]
    expect:
      stdout: |
        one
