section: P.11.5
rule: "`+=` adds a blank and its text, which it expands only for an immediate macro."
cases:
  - name: adds-one-blank
    makefile: |
      .POSIX:
      V = a
      V += b
      V +=    c
      all:
      	@echo '[$(V)]' | tr '\t' ' '
    expect:
      stdout: |
        [a b c]

  - name: undefined-name-gives-a-delayed-macro
    makefile: |
      .POSIX:
      W = early
      unset_in_any_make += $(W)
      W = late
      all:
      	@echo '[$(unset_in_any_make)]'
    expect:
      stdout: |
        [late]

  - name: to-a-delayed-macro
    makefile: |
      .POSIX:
      W = early
      V = $(W)
      V += $(W)
      W = late
      all:
      	@echo $(V)
    expect:
      stdout: |
        late late

  - name: to-an-immediate-macro
    makefile: |
      .POSIX:
      W = one
      V ::= $(W)
      W = two
      V += $(W)
      W = three
      V += $(W)
      W = four
      all:
      	@echo $(V)
    expect:
      stdout: |
        one two three

  - name: immediate-macro-is-not-scanned-again
    makefile: |
      .POSIX:
      b = wrong
      V ::= a$$b
      V += c$$b
      all:
      	@echo '$(V)' | tr '\t' ' '
    expect:
      stdout: |
        a$b c$b

  - name: to-an-empty-immediate-macro
    makefile: |
      .POSIX:
      W = early
      V ::=
      V += $(W)
      W = late
      all:
      	@echo $(V)
    expect:
      stdout: |
        early

  - name: immediate-macro-to-itself
    makefile: |
      .POSIX:
      V ::= a
      V += $(V)
      all:
      	@echo $(V)
    expect:
      stdout: |
        a a

  - name: after-an-expanded-assignment
    since: 4.4
    makefile: |
      .POSIX:
      W = early
      V :::= $(W)
      V += $(W)
      W = late
      all:
      	@echo $(V)
    expect:
      stdout: |
        early late

  - name: after-a-shell-assignment
    makefile: |
      .POSIX:
      W = early
      V != echo $(W)
      V += $(W)
      W = late
      all:
      	@echo $(V)
    expect:
      stdout: |
        early late

  - name: empty-text-keeps-the-words
    makefile: |
      .POSIX:
      V = a
      V +=
      V += b
      all:
      	@echo $(V)
    expect:
      stdout: |
        a b

  - name: to-a-macro-of-the-environment
    makefile: |
      .POSIX:
      V += makefile
      all:
      	@echo $(V)
    env: {V: environment}
    steps:
      - expect:
          stdout: |
            environment makefile
      - args: [-e]
        expect:
          stdout: |
            environment

  - name: command-line-wins
    makefile: |
      .POSIX:
      V = one
      V += two
      all:
      	@echo $(V)
    args: [V=operand]
    expect:
      stdout: |
        operand
