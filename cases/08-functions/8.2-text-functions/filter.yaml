section: 8.2
rule: >-
  `filter` keeps the words that match at least one of the patterns.
cases:
  - name: keeps-the-order-of-the-text
    cites: [8.2/32, 8.2/33, 8.2/34, 8.2/35]
    makefile: |
      all:
      	@echo '[$(filter %.y %.x,a.x b.z c.y d.x)]'
    expect:
      stdout: |
        [a.x c.y d.x]

  - name: keeps-duplicates-and-adds-none
    cites: [8.2/32, 8.2/33]
    makefile: |
      all:
      	@echo '[$(filter a% %z az az,az b az)]'
    expect:
      stdout: |
        [az az]

  - name: plain-pattern-is-a-whole-word
    cites: [8.2/32]
    makefile: |
      all:
      	@echo '[$(filter cat,cats cat bobcat)]'
    expect:
      stdout: |
        [cat]

  - name: empty-stem-without-overlap
    cites: [8.2/32, 8.2/33, 8.2/6]
    makefile: |
      all:
      	@echo '[$(filter ab%ba,aba abba abxba)]'
    expect:
      stdout: |
        [abba abxba]

  - name: empty-arguments
    cites: [8.2/32]
    makefile: |
      all:
      	@echo '[$(filter ,a b)]'
      	@echo '[$(filter %,)]'
    expect:
      stdout: |
        []
        []

  - name: whitespace
    basis: observed
    makefile: |
      all:
      	@echo '[$(filter a 	 c ,  a   b	c )]'
    expect:
      stdout: |
        [a c]

  - name: many-plain-patterns
    cites: [8.2/32, 8.2/33]
    makefile: |
      all:
      	@echo '[$(filter a b c d e f %.x,f z e f a q.x y b b)]'
    expect:
      stdout: |
        [f e f a q.x b b]
