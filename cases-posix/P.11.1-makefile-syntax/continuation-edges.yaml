section: P.11.1
rule: An escaped newline joins exactly one more line, whatever that line looks like.
cases:
  - name: next-line-is-empty
    makefile: |
      .POSIX:
      V = a\

      all:
      	@echo $(V)
    expect:
      stdout: |
        a

  - name: next-line-is-a-comment
    makefile: |
      .POSIX:
      V = a\
      # comment
      all:
      	@echo $(V)
    expect:
      stdout: |
        a

  - name: next-line-looks-like-a-rule
    makefile: |
      .POSIX:
      V = a\
      b: c
      all:
      	@echo $(V)
    expect:
      stdout: |
        a b: c

  - name: comment-after-a-value-continues
    makefile: |
      .POSIX:
      V = a# comment\
      V = b
      all:
      	@echo $(V)
    expect:
      stdout: |
        a

  - name: other-backslashes-stay
    makefile: |
      .POSIX:
      V = a\b\\c
      all:
      	@printf '%s\n' '$(V)'
    expect:
      stdout: |
        a\b\\c

  - name: continued-command-has-no-second-prefix
    makefile: |
      .POSIX:
      all:
      	@echo a \
      	-b \
      	@c
    expect:
      stdout: |
        a -b @c

  - name: command-after-a-semicolon
    makefile: |
      .POSIX:
      all: ; @echo a \
      	b
    expect:
      stdout: |
        a b
