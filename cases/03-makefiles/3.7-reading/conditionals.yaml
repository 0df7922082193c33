section: 3.7
rule: Conditionals are decided while the makefile is read, even in the middle of a recipe.
cases:
  - name: automatic-variables-are-not-yet-set
    cites: [3.7/16, 3.7/17, 10.5.3/12, 7.2/12, 7.2/43, 10.5.3/6]
    makefile: |
      all:
      ifeq ($@,all)
      	@echo set
      else
      	@echo unset in $@
      endif
    expect:
      stdout: |
        unset in all

  - name: later-and-target-specific-values-do-not-count
    cites: [3.7/16, 3.7/20, 6.11/5, 7.2/12, 6.11/4, 6.11/6, 7.2/43]
    makefile: |
      v = early
      all: v = target
      all:
      ifeq ($(v),early)
      	@echo chosen early, shown $(v) $(w)
      endif
      v = late
      w = late
    expect:
      stdout: |
        chosen early, shown target late
