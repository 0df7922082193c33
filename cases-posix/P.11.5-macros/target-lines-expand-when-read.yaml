section: P.11.5
rule: Macros in a target line are expanded when the line is read.
cases:
  - name: prerequisite
    makefile: |
      .POSIX:
      V = a
      all: $(V)
      V = b
      a b:
      	@echo $@
    expect:
      stdout: |
        a
  - name: target
    makefile: |
      .POSIX:
      V = a
      $(V):
      	@echo $@ $(V)
      V = b
    args: [a]
    expect:
      stdout: |
        a b
  - name: several-words
    makefile: |
      .POSIX:
      V = a b
      all: $(V)
      $(V):
      	@echo $@
    expect:
      stdout: |
        a
        b
  - name: empty-prerequisite-list
    makefile: |
      .POSIX:
      V =
      all: $(V)
      	@echo all
      V = missing
    expect:
      stdout: |
        all
  - name: inference-rule
    makefile: |
      .POSIX:
      FROM = .in
      .SUFFIXES: .in .out
      $(FROM).out:
      	@echo $<
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        x.in
