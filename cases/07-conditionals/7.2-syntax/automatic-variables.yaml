section: 7.2
rule: Automatic variables have no value in the test of a conditional.
cases:
  - name: target-name-is-empty
    cites: [7.2/45, 10.5.3/12, 7.2/12, 7.2/11, 7.2/43]
    makefile: |
      all:
      ifeq ($@,)
      	@echo 'empty in the test, $@ here'
      endif
    expect:
      stdout: |
        empty in the test, all here
  - name: ifdef-is-false
    cites: [7.2/45, 7.2/21, 10.5.3/18, 7.2/20, 7.2/43]
    makefile: |
      all: dep
      ifdef <
      	@echo defined
      else
      	@echo 'undefined $<'
      endif
    files:
      dep: ""
    expect:
      stdout: |
        undefined dep
