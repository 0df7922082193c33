section: 6.14
rule: More than one name in `.DEFAULT_GOAL` is an error.
cases:
  - name: two-names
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
    basis: observed
    makefile: |
      a b:
      	@echo '$@'
      .DEFAULT_GOAL := a b
    args: [b]
    expect:
      stdout: |
        b
  - name: trailing-blank-is-not-a-second-name
    makefile: |
      a b:
      	@echo '$@'
      .DEFAULT_GOAL := b # chosen
    expect:
      stdout: |
        b
