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
    cites: [6.11/9, 6.5/2, 6.11/4]
    makefile: |
      all: v = a:b=c
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a:b=c]
  - name: comment-and-blanks
    cites: [6.11/9, 6.5/2, 6.2.2/20, 6.11/4, 3.1/15]
    makefile: |
      all: v =   a  b  # note
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a  b  ]
  - name: empty-value-hides-the-global
    cites: [6.11/4, 6.11/11]
    makefile: |
      v = global
      all: v =
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        []
