section: 9.5
rule: An assignment among the arguments is carried out with the options and goals that stand before it.
basis: observed
cases:
  - name: later-option-does-not-apply
    makefile: |
      all:
      	@echo "[$(early)$(late)]"
    args: ["early:=$(one)", --warn-undefined-variables, "late:=$(two)"]
    expect:
      stdout: |
        []
      stderr: |
        make: warning: undefined variable 'two'
      stderr_has: [two]
  - name: sees-the-earlier-goals
    makefile: |
      a b c:
      	@echo "$@ [$(seen)] [$(MAKECMDGOALS)]"
    args: [a, b, "seen:=$(MAKECMDGOALS)", c]
    expect:
      stdout: |
        a [a b] [a b c]
        b [a b] [a b c]
        c [a b] [a b c]
  - name: goals-do-not-extend-an-assigned-list
    makefile: |
      a b:
      	@echo "$@ [$(MAKECMDGOALS)]"
    args: [a, MAKECMDGOALS=mine, b]
    expect:
      stdout: |
        a [mine]
        b [mine]
