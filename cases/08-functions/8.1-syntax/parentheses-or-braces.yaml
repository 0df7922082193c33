section: 8.1
rule: A call may be enclosed in parentheses or in braces.
cases:
  - name: braces
    cites: [8.1/3, 8.1/4, 8.1/6, 8.2/2]
    makefile: |
      all:
      	@echo '[${subst a,o,cat}]'
    expect:
      stdout: |
        [cot]

  - name: braces-nest
    cites: [8.1/3, 8.2/2, 8.2/56]
    makefile: |
      all:
      	@echo '[${subst ${firstword a b},${subst 1,o,1},cat}]'
    expect:
      stdout: |
        [cot]

  - name: other-kind-in-the-last-argument
    cites: [8.1/3, 8.1/9, 8.1/12, 8.2/2, 8.2/56]
    makefile: |
      all:
      	@echo '[$(subst a,o,${firstword hat cat})]'
      	@echo '[${subst a,o,$(firstword hat cat)}]'
    expect:
      stdout: |
        [hot]
        [hot]
