section: 9.5
rule: An assignment among the arguments is carried out with the options and goals that stand before it.
basis: quirk
cases:
  - name: later-option-does-not-apply
    note: This follows from the order in which GNU make handles its arguments, and its development tree has changed it.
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
    note: The half-built value of `MAKECMDGOALS` shows only how GNU make scans its arguments.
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
    note: No real command line assigns `MAKECMDGOALS` between two goals.
    makefile: |
      a b:
      	@echo "$@ [$(MAKECMDGOALS)]"
    args: [a, MAKECMDGOALS=mine, b]
    expect:
      stdout: |
        a [mine]
        b [mine]
