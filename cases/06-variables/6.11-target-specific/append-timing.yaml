section: 6.11
rule: A target-specific `+=` looks up the outer value and expands its own text only when it is used.
cites: [6.11/9, 6.11/10, 6.6/9, 6.11/4]
cases:
  - name: global-set-later
    basis: observed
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
    note: '6.11 makes the target''s variable distinct from the global one, so the global''s flavor does not decide when the text is expanded.'
    basis: observed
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
    rule: A target-specific `+=` expands its text at once if the target has its own simple value.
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
    basis: quirk
    note: GNU make's `value` shows only the part that it stored for the target, which is an accident of its storage.
    makefile: |
      v = g
      all: v += x
      all:
      	@echo '[$(value v)] [$(v)]'
    expect:
      stdout: |
        [x] [g x]
  - name: substitution-reference-sees-the-whole
    basis: observed
    makefile: |
      v = a.c
      all: v += b.c
      all:
      	@echo '[$(v:.c=.o)]'
    expect:
      stdout: |
        [a.o b.o]
