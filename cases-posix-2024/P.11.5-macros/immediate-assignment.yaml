section: P.11.5
rule: "`::=` expands its text on that line, and the value is never scanned again."
cases:
  - name: takes-the-values-of-that-line
    makefile: |
      .POSIX:
      W = early
      V ::= $(W)
      W = late
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [early]

  - name: expands-all-the-way-down
    makefile: |
      .POSIX:
      X = early
      W = ${X}
      V ::= $(W)
      X = late
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [early]

  - name: may-refer-to-itself
    makefile: |
      .POSIX:
      V = a
      V ::= $(V) b
      V ::= $(V) c
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a b c]

  - name: dollar-sign-survives
    makefile: |
      .POSIX:
      b = wrong
      V ::= a$$b
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a$b]

  - name: two-dollar-signs-survive
    makefile: |
      .POSIX:
      V ::= $$$$
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [$$]

  - name: reference-survives-through-a-delayed-macro
    makefile: |
      .POSIX:
      W = wrong
      V ::= $$(W)
      X = $(V)
      all:
      	@echo '[$(X)]'
    expect:
      stdout: |
        [$(W)]

  - name: reference-survives-a-copy
    makefile: |
      .POSIX:
      W = wrong
      V ::= $$(W)
      X ::= $(V)
      all:
      	@echo '[$(X)]'
    expect:
      stdout: |
        [$(W)]

  - name: dollar-sign-survives-a-substitution
    makefile: |
      .POSIX:
      b = wrong
      V ::= a$$b.c
      all:
      	@echo '[$(V:.c=.o)]'
    expect:
      stdout: |
        [a$b.o]

  - name: line-is-no-rule
    makefile: |
      .POSIX:
      V ::= a: b; c=d
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a: b; c=d]

  - name: name-is-expanded
    makefile: |
      .POSIX:
      N = V
      $(N)_1 ::= value
      all:
      	@echo '[$(V_1)]'
    expect:
      stdout: |
        [value]

  - name: command-line-wins
    makefile: |
      .POSIX:
      V ::= makefile
      all:
      	@echo '[$(V)]'
    args: [V=operand]
    expect:
      stdout: |
        [operand]

  - name: environment-wins-only-with-option-e
    makefile: |
      .POSIX:
      V ::= makefile
      all:
      	@echo '[$(V)]'
    env: {V: environment}
    steps:
      - expect:
          stdout: |
            [makefile]
      - args: [-e]
        expect:
          stdout: |
            [environment]
