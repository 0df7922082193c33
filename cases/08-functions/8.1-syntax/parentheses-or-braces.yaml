section: 8.1
rule: A call may be enclosed in parentheses or in braces.
cases:
  - name: braces
    makefile: |
      all:
      	@echo '[${subst a,o,cat}]'
    expect:
      stdout: |
        [cot]

  - name: braces-nest
    makefile: |
      all:
      	@echo '[${subst ${firstword a b},${subst 1,o,1},cat}]'
    expect:
      stdout: |
        [cot]

  - name: other-kind-in-the-last-argument
    makefile: |
      all:
      	@echo '[$(subst a,o,${firstword hat cat})]'
      	@echo '[${subst a,o,$(firstword hat cat)}]'
    expect:
      stdout: |
        [hot]
        [hot]
