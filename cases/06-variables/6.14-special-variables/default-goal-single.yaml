section: 6.14
rule: More than one name in `.DEFAULT_GOAL` is an error.
cases:
  - name: two-names
    cites: [6.14/7, 6.14/11, 9/7]
    makefile: |
      a b:
      	@echo '$@'
      .DEFAULT_GOAL := a b
    steps:
      - expect:
          stderr: |
            make: *** .DEFAULT_GOAL contains more than one target.  Stop.
          status: 2
      - makefile: |
          .DEFAULT_GOAL = one
          one: ; @echo one
        expect:
          stdout: |
            one
  - name: not-checked-when-a-goal-is-given
    cites: [6.14/11, 10.5.3/12, 9.2/8, 9.5/1, 6.5/1, 9/7, 9.5/2]
    erratum: default-goal-checked-only-if-used
    note: The manual makes it an error to assign several names to `.DEFAULT_GOAL`. GNU make reports it only if the command line names no goal.
    makefile: |
      a b:
      	@echo '$@'
      .DEFAULT_GOAL := a b
    steps:
      - args: [b]
        expect:
          stderr: |
            make: *** .DEFAULT_GOAL contains more than one target.  Stop.
          status: 2
        gnu:
          stdout: |
            b
          stderr: ""
          status: 0
      - args: [b, .DEFAULT_GOAL=a]
        expect:
          stdout: |
            b
  - name: trailing-blank-is-not-a-second-name
    basis: observed
    makefile: |
      a b:
      	@echo '$@'
      .DEFAULT_GOAL := b # chosen
    expect:
      stdout: |
        b
