section: 6.14
rule: Emptying `.DEFAULT_GOAL` makes the next rule's target the default.
cases:
  - name: next-rule-wins
    cites: [6.14/8, 6.14/9, 10.5.3/12]
    makefile: |
      a:
      	@echo '$@'
      .DEFAULT_GOAL :=
      b:
      	@echo '$@'
      c:
      	@echo '$@'
    expect:
      stdout: |
        b
  - name: no-rule-follows
    cites: [6.14/8, B/23, 10.5.3/12, 9.2/8, 6.5/1, 9/7]
    makefile: |
      a:
      	@echo '$@'
      .DEFAULT_GOAL :=
    steps:
      - args: [a]
        expect:
          stdout: |
            a
      - expect:
          stderr: |
            make: *** No targets.  Stop.
          status: 2
