section: 6.14
rule: Assigning `.DEFAULT_GOAL` chooses the goal used when the command line names none.
cases:
  - name: after-the-rules
    makefile: |
      a b:
      	@echo '$@'
      .DEFAULT_GOAL := b
    steps:
      - expect:
          stdout: |
            b
      - args: [a]
        expect:
          stdout: |
            a
  - name: before-the-rules
    makefile: |
      .DEFAULT_GOAL := b
      a b:
      	@echo '$@'
    expect:
      stdout: |
        b
  - name: recursive-value
    since: 3.82
    basis: observed
    makefile: |
      .DEFAULT_GOAL = $(pick)
      a b:
      	@echo '$@'
      pick = b
    expect:
      stdout: |
        b
  - name: on-the-command-line
    makefile: |
      a b:
      	@echo '$@'
    args: [.DEFAULT_GOAL=b]
    expect:
      stdout: |
        b
  - name: dot-target
    makefile: |
      a .hidden:
      	@echo '$@'
      .DEFAULT_GOAL := .hidden
    expect:
      stdout: |
        .hidden
  - name: goal-without-a-rule
    makefile: |
      a:
      	@echo '$@'
      .DEFAULT_GOAL := ghost
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'ghost'.  Stop.
          stderr_has: [ghost]
          status: 2
      - args: [a]
        expect:
          stdout: |
            a
