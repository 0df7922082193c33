section: 8.11
rule: >-
  `origin` says `environment override` when `-e` lets the environment beat a makefile's assignment.
cases:
  - name: beats-an-assignment
    cites: [8.11/12, 6.10/4]
    makefile: |
      V = file
      all:
      	@echo '[$(origin V) $(V)]'
    env: {V: env}
    args: [-e]
    expect:
      stdout: |
        [environment override env]

  - name: nothing-to-beat
    cites: [8.11/11, 8.11/12]
    makefile: |
      all:
      	@echo '[$(origin V)]'
    env: {V: env}
    args: [-e]
    expect:
      stdout: |
        [environment]

  - name: override-directive-wins
    cites: [8.11/15, 6.7/5, 6.10/4]
    makefile: |
      override V = file
      all:
      	@echo '[$(origin V)]'
    env: {V: env}
    args: [-e]
    expect:
      stdout: |
        [override]
