section: 8.4
rule: >-
  `if` expands the condition once and only the branch that it chooses.
cases:
  - name: else-part-skipped
    makefile: |
      all:
      	@echo '[$(if x,yes,$(error else))]'
    expect:
      stdout: |
        [yes]

  - name: then-part-skipped
    makefile: |
      all:
      	@echo '[$(if ,$(error then),no)]'
    expect:
      stdout: |
        [no]

  - name: once-each
    makefile: |
      all:
      	@echo '[$(if $(info test)x,$(info then),$(info else))]'
    expect:
      stdout: |
        test
        then
        []

  - name: branch-is-expanded-only-once
    makefile: |
      x = wrong
      all:
      	@echo '[$(if 1,$$(x))]'
    expect:
      stdout: |
        [$(x)]
