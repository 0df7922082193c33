section: 8.4
rule: >-
  `if` expands the condition once and only the branch that it chooses.
cases:
  - name: else-part-skipped
    cites: [8.4/2, 8.4/3, 8.4/11, 8.4/8]
    makefile: |
      all:
      	@echo '[$(if x,yes,$(error else))]'
    expect:
      stdout: |
        [yes]

  - name: then-part-skipped
    cites: [8.4/9, 8.4/11]
    makefile: |
      all:
      	@echo '[$(if ,$(error then),no)]'
    expect:
      stdout: |
        [no]

  - name: once-each
    cites: [8.4/5, 8.4/11, 8.4/12, 8.13/12, 8.4/6, 8.4/8, 8.13/14]
    makefile: |
      all:
      	@echo '[$(if $(info test)x,$(info then),$(info else))]'
    expect:
      stdout: |
        test
        then
        []

  - name: branch-is-expanded-only-once
    cites: [8.4/8, 6.1/2]
    makefile: |
      x = wrong
      all:
      	@echo '[$(if 1,$$(x))]'
    expect:
      stdout: |
        [$(x)]
