section: 8.11
rule: >-
  `origin` says `environment override` when `-e` lets the environment beat a makefile's assignment.
cases:
  - name: beats-an-assignment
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
    makefile: |
      all:
      	@echo '[$(origin V)]'
    env: {V: env}
    args: [-e]
    expect:
      stdout: |
        [environment]

  - name: override-directive-wins
    makefile: |
      override V = file
      all:
      	@echo '[$(origin V)]'
    env: {V: env}
    args: [-e]
    expect:
      stdout: |
        [override]
