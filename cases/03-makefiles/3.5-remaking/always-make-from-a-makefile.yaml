section: 3.5
rule: "`-B` that a makefile adds to `MAKEFLAGS` does not apply to the makefiles."
basis: observed
cases:
  - name: only-the-goal-is-remade
    makefile: |
      MAKEFLAGS += -B
      out:
      	@echo out
      Makefile:
      	@echo makefile
    files: {out: ""}
    expect:
      stdout: |
        out
