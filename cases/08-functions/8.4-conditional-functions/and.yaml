section: 8.4
rule: >-
  `and` gives its last argument if none expands to nothing, and stops at the first that does.
cases:
  - name: last-argument
    makefile: |
      all:
      	@echo '[$(and a,b,c d)]'
    expect:
      stdout: |
        [c d]

  - name: one-is-empty
    makefile: |
      all:
      	@echo '[$(and a,$(none),c)]'
      	@echo '[$(and a,b,)]'
    expect:
      stdout: |
        []
        []

  - name: one-argument
    makefile: |
      all:
      	@echo '[$(and a)]'
    expect:
      stdout: |
        [a]

  - name: stops-early
    makefile: |
      all:
      	@echo '[$(and a,,$(error reached))]'
    expect:
      stdout: |
        []

  - name: blank-from-the-expansion
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(and $(blank),b)]'
    expect:
      stdout: |
        [b]
