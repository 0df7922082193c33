section: 6.11
rule: A target-specific `+=` extends the value that the target would otherwise see.
cases:
  - name: global-is-untouched
    basis: observed
    makefile: |
      v = g
      all: a b
      a: v += one
      a: v += two
      a b:
      	@echo '$@ $(v)'
    expect:
      stdout: |
        a g one two
        b g
      any_order: true
  - name: no-outer-value
    cites: [6.11/9, 6.6/6, 6.11/4]
    makefile: |
      all: v += x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
  - name: own-value-hides-the-global
    cites: [6.11/9, 6.11/10, 6.6/3, 6.11/4]
    makefile: |
      v = g
      all: v = a
      all: v += b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a b]
  - name: accumulates-down-the-chain
    basis: observed
    makefile: |
      v = g
      top: v += t
      mid: v += m
      low: v += l
      top: mid
      	@echo '$(v)'
      mid: low
      	@echo '$(v)'
      low:
      	@echo '$(v)'
    expect:
      stdout: |
        g t m l
        g t m
        g t
  - name: plain-assignment-cancels-the-append
    cites: [6.11/4, 6.11/9, 6/5]
    makefile: |
      v = g
      all: v += a
      all: v = b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [b]
  - name: empty-global-adds-no-space
    basis: observed
    makefile: |
      v =
      all: v += x
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [x]
