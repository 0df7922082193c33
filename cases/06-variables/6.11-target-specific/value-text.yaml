section: 6.11
rule: The assignment after the colon is read like a global one.
cases:
  - name: semicolon-is-part-of-the-value
    basis: observed
    makefile: |
      all: v = a; b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a; b]
  - name: colons-and-equals
    makefile: |
      all: v = a:b=c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a:b=c]
  - name: comment-and-blanks
    makefile: |
      all: v =   a  b  # note
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a  b  ]
  - name: empty-value-hides-the-global
    makefile: |
      v = global
      all: v =
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
