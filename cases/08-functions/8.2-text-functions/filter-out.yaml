section: 8.2
rule: >-
  `filter-out` keeps exactly the words that `filter` would drop.
cases:
  - name: several-patterns
    cites: [8.2/36, 8.2/37, 8.2/38, 8.2/33]
    makefile: |
      all:
      	@echo '[$(filter-out %.x b,a.x b bb c.y b)]'
    expect:
      stdout: |
        [bb c.y]

  - name: keeps-order-and-duplicates
    cites: [8.2/36]
    makefile: |
      all:
      	@echo '[$(filter-out x,b x a b)]'
    expect:
      stdout: |
        [b a b]

  - name: no-patterns
    cites: [8.2/36]
    makefile: |
      all:
      	@echo '[$(filter-out ,a b)]'
    expect:
      stdout: |
        [a b]

  - name: everything-goes
    cites: [8.2/36, 8.2/33]
    makefile: |
      all:
      	@echo '[$(filter-out %,a b)]'
    expect:
      stdout: |
        []
