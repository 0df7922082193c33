section: 2.2
rule: Make runs a recipe when its target is out of date, and does not check what the recipe did.
cases:
  - name: target-is-never-created
    cites: [2.2/16, 2.2/18, 4.6/3]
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
    cites: [2.2/18, 10.4/12, 4.2/15, 4.3/2]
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
