section: 8.4
rule: >-
  `and` and `or` strip every argument before they expand it, as `if` does its condition.
basis: observed
cases:
  - name: or
    makefile: |
      all:
      	@echo '[$(or , $(none) , b ,c)]'
    expect:
      stdout: |
        [b]

  - name: and
    makefile: |
      all:
      	@echo '[$(and a, b )]'
      	@echo '[$(and a, ,b)]'
    expect:
      stdout: |
        [b]
        []
