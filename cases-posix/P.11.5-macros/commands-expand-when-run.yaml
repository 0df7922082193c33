section: P.11.5
rule: Macros in a command are expanded when it is run.
cases:
  - name: last-definition-counts
    makefile: |
      .POSIX:
      V = first
      all:
      	@echo $(V)
      V = last
    expect:
      stdout: |
        last
  - name: command-after-a-semicolon
    makefile: |
      .POSIX:
      V = first
      all: ; @echo $(V)
      V = last
    expect:
      stdout: |
        last
  - name: internal-macro-in-a-value
    makefile: |
      .POSIX:
      V = for $@
      all: a b
      a b:
      	@echo $(V)
    expect:
      stdout: |
        for a
        for b
