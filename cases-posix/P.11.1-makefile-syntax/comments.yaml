section: P.11.1
rule: Empty lines, blank lines, and everything from `#` to the first unescaped newline are comments.
cases:
  - name: whole-line
    makefile: |
      .POSIX:
      # all: ; @echo comment
      all:
      	@echo ran
    expect:
      stdout: |
        ran
  - name: after-prerequisites
    makefile: |
      .POSIX:
      all: a # b
      a b:
      	@echo $@
    expect:
      stdout: |
        a
  - name: after-a-macro-value
    makefile: |
      .POSIX:
      V = kept# dropped
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        [kept]
  - name: quotes-do-not-protect
    makefile: |
      .POSIX:
      V = "kept#dropped"
      all:
      	@echo '[$(V)]'
    expect:
      stdout: |
        ["kept]
  - name: continues-over-an-escaped-newline
    makefile: |
      .POSIX:
      V = first
      # comment \
      V = second
      all:
      	@echo $(V)
    expect:
      stdout: |
        first
  - name: empty-and-blank-lines
    makefile: |
      .POSIX:
      V = one

      {{x20}}{{x20}}
      all:
      	@echo $(V)
    expect:
      stdout: |
        one
  - name: hides-a-semicolon
    makefile: |
      .POSIX:
      all: a # ; @echo hidden
      a:
      	@echo a
    expect:
      stdout: |
        a
