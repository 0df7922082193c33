section: 8.13
rule: Nothing that tolerates a failing command tolerates `error`.
cases:
  - name: keep-going
    makefile: |
      all: a b
      a: ; $(error halt-here)
      b: ; @echo b
    args: [-k]
    expect:
      stderr: |
        Makefile:2: *** halt-here.  Stop.
      stderr_has: [halt-here]
      status: 2

  - name: ignore-errors
    makefile: |
      all: ; -$(error halt-here)
    args: [-i]
    expect:
      stderr: |
        Makefile:1: *** halt-here.  Stop.
      stderr_has: [halt-here]
      status: 2

  - name: dry-run
    makefile: |
      all: ; echo $(error halt-here)
    args: [-n]
    expect:
      stderr: |
        Makefile:1: *** halt-here.  Stop.
      stderr_has: [halt-here]
      status: 2
