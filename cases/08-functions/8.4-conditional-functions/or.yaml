section: 8.4
rule: >-
  `or` gives the first argument that expands to some text, and expands none after it.
cases:
  - name: first-non-empty
    cites: [8.4/15, 6.5/12]
    makefile: |
      all:
      	@echo '[$(or ,$(none),b c,d)]'
    expect:
      stdout: |
        [b c]

  - name: all-empty
    cites: [8.4/16, 6.5/12]
    makefile: |
      all:
      	@echo '[$(or ,,$(none))]'
    expect:
      stdout: |
        []

  - name: one-argument
    cites: [8.4/15]
    makefile: |
      all:
      	@echo '[$(or a)]'
    expect:
      stdout: |
        [a]

  - name: stops-early
    cites: [8.4/13, 8.4/14, 8.4/15]
    makefile: |
      all:
      	@echo '[$(or ,a,$(error reached))]'
    expect:
      stdout: |
        [a]

  - name: blank-from-the-expansion
    cites: [8.4/15, 6.5/12]
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(or $(blank),b)]'
    expect:
      stdout: |
        [ ]
