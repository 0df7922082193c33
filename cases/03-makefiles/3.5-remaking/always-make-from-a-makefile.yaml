section: 3.5
rule: A `-B` that a makefile adds to `MAKEFLAGS` applies to the makefiles as well as the goals.
cites: [5.7.3/33, 9.8/4, 3.5/3, 9.8/3, 9.8/5, 5.7.3/37, 6.6/3]
cases:
  - name: only-the-goal-is-remade
    erratum: makefile-always-make-skips-makefiles
    note: The manual makes each makefile a goal, and has `-B` remake every target that is considered. GNU make leaves the makefiles out if `-B` comes from a makefile's `MAKEFLAGS`. The case is named for GNU make's side.
    makefile: |
      MAKEFLAGS += -B
      out:
      	@echo out
      Makefile:
      	@echo makefile
    files: {out: ""}
    expect:
      stdout: |
        makefile
        out
    gnu:
      stdout: |
        out
