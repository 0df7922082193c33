section: P.11.5
rule: "`:::=` expands its text on that line, except for `$$`, and defines a delayed macro."
since: 4.4
cases:
  - name: takes-the-values-of-that-line
    makefile: |
      .POSIX:
      W = early
      V :::= $(W)
      W = late
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [early]

  - name: may-refer-to-itself
    makefile: |
      .POSIX:
      V = a
      V :::= $(V) b
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a b]

  - name: doubled-dollar-sign-gives-one-on-use
    makefile: |
      .POSIX:
      b = wrong
      V :::= a$$b $$(b) $$$$
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a$b $(b) $$]

  - name: doubled-dollar-sign-of-another-macro
    makefile: |
      .POSIX:
      b = wrong
      W = a$$b
      V :::= $(W)
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a$b]

  - name: dollar-sign-survives-repetition
    makefile: |
      .POSIX:
      b = wrong
      V :::= a$$b
      V :::= $(V) c
      V :::= $(V) d
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a$b c d]

  - name: reference-after-a-doubled-dollar-sign
    makefile: |
      .POSIX:
      W = early
      V :::= $$$(W)
      W = late
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [$early]

  - name: line-is-no-rule
    makefile: |
      .POSIX:
      V :::= a: b; c=d
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [a: b; c=d]

  - name: command-line-wins
    makefile: |
      .POSIX:
      V :::= makefile
      all:
      	@echo '[$(V)]'
    args: [V=operand]
    expect:
      stdout: |
        [operand]
