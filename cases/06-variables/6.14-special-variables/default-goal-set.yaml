section: 6.14
rule: Assigning `.DEFAULT_GOAL` chooses the goal used when the command line names none.
cases:
  - name: after-the-rules
    cites: [6.14/7, 6.14/8, 10.5.3/12, 9.2/8, 6.5/1]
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
    cites: [6.14/7, 6.14/8, 10.5.3/12, 6.5/1]
    makefile: |
      .DEFAULT_GOAL := b
      a b:
      	@echo '$@'
    expect:
      stdout: |
        b
  - name: recursive-value
    cites: [6.14/7, 6.14/8, 6.2.1/3, 10.5.3/12]
    since: 3.82
    makefile: |
      .DEFAULT_GOAL = $(pick)
      a b:
      	@echo '$@'
      pick = b
    expect:
      stdout: |
        b
  - name: on-the-command-line
    cites: [6.14/7, 9.5/1, 10.5.3/12]
    makefile: |
      a b:
      	@echo '$@'
    args: [.DEFAULT_GOAL=b]
    expect:
      stdout: |
        b
  - name: dot-target
    cites: [6.14/7, 6.14/8, 10.5.3/12, 6.5/1]
    makefile: |
      a .hidden:
      	@echo '$@'
      .DEFAULT_GOAL := .hidden
    expect:
      stdout: |
        .hidden
  - name: goal-without-a-rule
    cites: [6.14/7, B/19, 10.5.3/12, 9.2/8, 6.5/1, 9/7]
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
  - name: kept-across-an-include
    cites: [6.14/7, 6.14/8, 10.5.3/12, 3.3/1, 6.2.2/4]
    makefile: |
      saved := $(.DEFAULT_GOAL)
      include rules.mk
      .DEFAULT_GOAL := $(saved)
      all:
      	@echo '$@'
    files:
      rules.mk: |
        clean: ; @echo $@
    expect:
      stdout: |
        all
  - name: made-by-a-pattern-rule
    cites: [6.14/7, 6.14/8, 9.2/13, 10.5.3/12, 9.2/12, 6.5/1, 10.5.1/8]
    makefile: |
      .DEFAULT_GOAL := a.out
      %.out:
      	@echo '$@ [$(MAKECMDGOALS)]'
    expect:
      stdout: |
        a.out []
  - name: not-passed-to-a-sub-make
    cites: [6.14/7, 5.7.2/29, 10.5.3/12, 5.7.2/24, 9.1/1, 5.7.1/2, 6.5/1, 9.2/5]
    makefile: |
      export
      .DEFAULT_GOAL := top
      top:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        first top: ; @echo $@
    expect:
      stdout: |
        first
