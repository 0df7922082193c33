section: 5
rule: A recipe that succeeds counts as having updated its target, whether or not it wrote the file.
basis: observed
cases:
  - name: dependent-still-runs
    makefile: |
      top: ghost
      	@echo top
      ghost:
      	@echo ghost
    expect:
      stdout: |
        ghost
        top
      absent: [ghost, top]
