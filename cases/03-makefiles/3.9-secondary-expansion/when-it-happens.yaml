section: 3.9
rule: The second expansion of a list waits until make needs that target's prerequisites.
since: 4.4
basis: observed
cases:
  - name: never-for-an-unused-target
    note: '3.9 expands a list when make needs it, while 4.9 expands all of them after reading. GNU make has done the first since 4.4.'
    makefile: |
      .SECONDEXPANSION:
      all:
      	@echo all
      unused: $$(info expanded)
    expect:
      stdout: |
        all

  - name: after-earlier-recipes
    makefile: |
      .SECONDEXPANSION:
      all: write use
      write:
      	@echo chosen >list
      use: $$(shell cat list 2>/dev/null)
      	@echo '[$^]'
      chosen: ;
    expect:
      stdout: |
        [chosen]
    writes: [list]
