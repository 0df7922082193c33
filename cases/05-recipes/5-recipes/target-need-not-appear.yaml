section: 5
rule: A recipe that succeeds counts as having updated its target, whether or not it wrote the file.
cites: [5.5/2, 4.2/15, 4.3/2]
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
