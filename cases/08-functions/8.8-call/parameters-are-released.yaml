section: 8.8
rule: After a call, its parameters leave no trace in the next.
cites: [8.8/4, 8.11/8, 8.4/15, 8.8/5, 8.8/8]
cases:
  - name: fewer-parameters-later
    makefile: |
      f = $(or $2,$(origin 2))
      all:
      	@echo $(call f,a,b) $(call f,a) $(origin 0)
    expect:
      stdout: |
        b undefined undefined
