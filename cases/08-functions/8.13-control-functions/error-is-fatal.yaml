section: 8.13
rule: Nothing that tolerates a failing command tolerates `error`.
cases:
  - name: keep-going
    cites: [8.13/3, 8.13/4, 8.13/9, 9.2/9, 9/7]
    makefile: |
      a: ; $(error halt-here)
      b: ; @echo b
    steps:
      - args: [-k, a, b]
        expect:
          stderr: |
            Makefile:1: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - args: [-k, b]
        expect:
          stdout: |
            b
  - name: ignore-errors
    cites: [8.13/3, 8.13/4, 8.13/9, 5.5/7, 5.5/8, 9/7]
    makefile: |
      all: ; -$(error halt-here)
    steps:
      - args: [-i]
        expect:
          stderr: |
            Makefile:1: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - makefile: |
          all: ; -@echo ran
        args: [-i]
        expect:
          stdout: |
            ran
  - name: dry-run
    cites: [8.13/3, 8.13/4, 9.3/5, 5.1.2/1, 9/7]
    makefile: |
      all: ; echo $(error halt-here)
    steps:
      - args: [-n]
        expect:
          stderr: |
            Makefile:1: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - makefile: |
          all: ; echo ran
        args: [-n]
        expect:
          stdout: |
            echo ran
