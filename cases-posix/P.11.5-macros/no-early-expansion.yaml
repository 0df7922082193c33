section: P.11.5
rule: Make expands neither a macro's value nor a command while it reads the line.
cases:
  - name: unused-value-refers-to-itself
    makefile: |
      .POSIX:
      V = $(V)
      W = $(V) more
      all:
      	@echo ran
    expect:
      stdout: |
        ran

  - name: loop-is-broken-before-use
    makefile: |
      .POSIX:
      A = $(B)
      B = $(A)
      C = $(A:x=y)
      B = x
      all:
      	@echo $(C)
    expect:
      stdout: |
        y

  - name: loop-is-broken-before-a-command-runs
    makefile: |
      .POSIX:
      V = $(V)
      all: ; @echo $(V)
      V = value
    expect:
      stdout: |
        value

  - name: command-that-is-not-run
    makefile: |
      .POSIX:
      V = $(V)
      all:
      	@echo ran
      other:
      	@echo $(V)
    expect:
      stdout: |
        ran

  - name: comment-is-not-expanded
    makefile: |
      .POSIX:
      V = $(V)
      all: # $(V)
      	@echo ran
    expect:
      stdout: |
        ran

  - name: internal-macros-after-a-semicolon
    makefile: |
      .POSIX:
      out: in ; @echo $@ $? '$$@'
    files:
      in: ""
    expect:
      stdout: |
        out in $@

  - name: repeated-use-is-no-loop
    makefile: |
      .POSIX:
      A = a
      B = $(A)$(A)
      C = $(B) $(A:a=x) $(B)
      all:
      	@echo $(C) $(C)
    expect:
      stdout: |
        aa x aa aa x aa

  - name: result-is-not-expanded-twice
    makefile: |
      .POSIX:
      W = wrong
      V = $$(W).c
      all:
      	@echo '$(V) $(V:.c=.o)'
    expect:
      stdout: |
        $(W).c $(W).o
