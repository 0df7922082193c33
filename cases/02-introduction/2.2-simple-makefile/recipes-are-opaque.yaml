section: 2.2
rule: Make runs a recipe when its target is out of date, and does not check what the recipe did.
cases:
  - name: target-is-never-created
    makefile: |
      report: data
      	@echo pretending
    files:
      data: ""
    steps:
      - expect:
          stdout: |
            pretending
      - expect:
          stdout: |
            pretending
          absent: [report]

  - name: prerequisite-is-never-created
    basis: observed
    makefile: |
      report: data
      	@echo report
      data:
      	@echo data
    files:
      report: ""
    expect:
      stdout: |
        data
        report
