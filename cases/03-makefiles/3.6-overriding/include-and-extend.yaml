section: 3.6
rule: A makefile that includes another can add to it, but a second recipe for a target draws a diagnostic.
cases:
  - name: more-prerequisites-and-values
    cites: [3.6/2, 4.11/2, 3.3/1, 6.6/3, 4.3/2, 5.1.2/2, 4/4]
    makefile: |
      include base.mk
      flags += -extra
      all: local
      local:
      	@echo local
    files:
      base.mk: |
        flags = -base
        all:
        	@echo all $(flags)
    expect:
      stdout: |
        local
        all -base -extra

  - name: second-recipe
    cites: [3.6/3, 4.11/5, 3.3/1]
    section: 4.11
    makefile: |
      include base.mk
      all:
      	@echo local
    files:
      base.mk: |
        all:
        	@echo base
    expect:
      stdout: |
        local
      stderr: |
        Makefile:3: warning: overriding recipe for target 'all'
        base.mk:2: warning: ignoring old recipe for target 'all'
