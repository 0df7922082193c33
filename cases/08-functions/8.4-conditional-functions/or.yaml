section: 8.4
rule: >-
  `or` gives the first argument that expands to some text, and expands none after it.
cases:
  - name: first-non-empty
    makefile: |
      all:
      	@echo '[$(or ,$(none),b c,d)]'
    expect:
      stdout: |
        [b c]

  - name: all-empty
    makefile: |
      all:
      	@echo '[$(or ,,$(none))]'
    expect:
      stdout: |
        []

  - name: one-argument
    makefile: |
      all:
      	@echo '[$(or a)]'
    expect:
      stdout: |
        [a]

  - name: stops-early
    makefile: |
      all:
      	@echo '[$(or ,a,$(error reached))]'
    expect:
      stdout: |
        [a]

  - name: blank-from-the-expansion
    makefile: |
      blank = $(none) $(none)
      all:
      	@echo '[$(or $(blank),b)]'
    expect:
      stdout: |
        [ ]
