section: 8.2
rule: >-
  `filter-out` keeps exactly the words that `filter` would drop.
cases:
  - name: several-patterns
    makefile: |
      all:
      	@echo '[$(filter-out %.x b,a.x b bb c.y b)]'
    expect:
      stdout: |
        [bb c.y]

  - name: keeps-order-and-duplicates
    makefile: |
      all:
      	@echo '[$(filter-out x,b x a b)]'
    expect:
      stdout: |
        [b a b]

  - name: no-patterns
    makefile: |
      all:
      	@echo '[$(filter-out ,a b)]'
    expect:
      stdout: |
        [a b]

  - name: everything-goes
    makefile: |
      all:
      	@echo '[$(filter-out %,a b)]'
    expect:
      stdout: |
        []
