section: 5.7.2
rule: In the sub-make an exported variable is only a default, unless `-e` is in force.
cases:
  - name: own-assignment-wins
    cites: [5.7.2/1, 5.7.2/2, 5.7.2/4, 6.2.4/2, 5.7.2/16, 5.7.1/2, 3.2/10, 5.7.2/19]
    makefile: |
      export a = outer
      export b = outer
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        a = inner
        b ?= inner
        all:
        	@echo $(a) $(b)
    expect:
      stdout: |
        inner outer
  - name: e-reverses-it
    cites: [5.7.2/2, 5.7.2/16, 5.7.2/4, 5.7.1/2, 3.2/10, 5.7.2/19]
    makefile: |
      export a = outer
      all:
      	@$(MAKE) -s -e -f sub.mk
    files:
      sub.mk: |
        a = inner
        all:
        	@echo $(a)
    expect:
      stdout: |
        outer
  - name: travels-two-levels
    cites: [5.7.2/4, 6.10/10, 6.6/3, 5.7.2/16, 5.7.1/2, 3.2/10, 5.7.2/19]
    makefile: |
      export a = top
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        a += middle
        all:
        	@$(MAKE) -f last.mk
      last.mk: |
        all:
        	@echo $(a)
    expect:
      stdout: |
        top middle
  - name: dollar-is-expanded-again
    rule: A sub-make expands the references in a value that it gets from the environment.
    basis: observed
    makefile: |
      export a = $$(b)
      b = outer
      all:
      	@$(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        b = inner
        all:
        	@echo '$(a)'
    expect:
      stdout: |
        inner
