section: 6.11
rule: A target-specific `+=` looks up the outer value and expands its own text only when it is used.
basis: observed
cases:
  - name: global-set-later
    makefile: |
      v = early
      all: v += x
      v = late
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [late x]
  - name: deferred-over-a-simple-global
    makefile: |
      x = old
      v := $$x
      all: v += $(x)
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [$x new]
  - name: immediate-over-its-own-simple-value
    basis: manual
    makefile: |
      x = old
      all: v := a
      all: v += $(x)
      x = new
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a old]
  - name: value-function-shows-only-the-addition
    makefile: |
      v = g
      all: v += x
      all:
      	@echo '[$(value v)] [$(v)]'
    expect:
      stdout: |
        [x] [g x]
  - name: substitution-reference-sees-the-whole
    basis: manual
    makefile: |
      v = a.c
      all: v += b.c
      all:
      	@echo '[$(v:.c=.o)]'
    expect:
      stdout: |
        [a.o b.o]
