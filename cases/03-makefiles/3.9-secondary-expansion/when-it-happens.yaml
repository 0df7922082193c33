section: 3.9
rule: The second expansion of a list waits until make needs that target's prerequisites.
since: 4.4
cites: [3.9/4, 2.3/13]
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
    basis: observed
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
