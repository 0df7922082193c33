section: P.11.8
rule: "`$%` is the member when the target is one."
cases:
  - name: target-rule
    makefile: |
      .POSIX:
      lib.a(m.o):
      	@echo $%
    expect:
      stdout: |
        m.o
  - name: inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib.a(m.o) lib.a(n.o)
      .src.a:
      	@echo $%
    files:
      m.src: ""
      n.src: ""
    expect:
      stdout: |
        m.o
        n.o
