section: 8.4
rule: >-
  `and` gives its last argument if none expands to nothing, and stops at the first that does.
cases:
  - name: last-argument
    cites: [8.4/20]
    makefile: |
      all:
      	@echo '[$(and a,b,c d)]'
    expect:
      stdout: |
        [c d]

  - name: one-is-empty
    cites: [8.4/19, 6.5/12]
    makefile: |
      all:
      	@echo '[$(and a,$(none),c)]'
      	@echo '[$(and a,b,)]'
    expect:
      stdout: |
        []
        []

  - name: one-argument
    cites: [8.4/20]
    makefile: |
      all:
      	@echo '[$(and a)]'
    expect:
      stdout: |
        [a]

  - name: stops-early
    cites: [8.4/17, 8.4/18, 8.4/19]
    makefile: |
      all:
      	@echo '[$(and a,,$(error reached))]'
    expect:
      stdout: |
        []

  - name: blank-from-the-expansion
    cites: [8.4/19, 8.4/20, 6.5/12]
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(and $(blank),b)]'
    expect:
      stdout: |
        [b]
