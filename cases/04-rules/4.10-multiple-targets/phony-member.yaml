section: 4.10
rule: A group may have a phony member.
basis: observed
cases:
  - name: recipe-runs-once
    since: 4.3
    makefile: |
      .PHONY: action
      all: file action
      file action &:
      	@echo once; touch file
    expect:
      stdout: |
        once
    writes: [file]
