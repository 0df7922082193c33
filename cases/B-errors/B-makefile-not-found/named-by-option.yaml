section: B
rule: A makefile named on the command line that cannot be found or made is an error.
cases:
  - name: no-fallback
    cites: [B/25, 9/7, 3.2/10, 3.2/13, 9.2/7]
    makefile: |
      all: ; @echo ran
    steps:
      - args: [--file=gone.mk, all]
        expect:
          stderr: |
            make: gone.mk: No such file or directory
            make: *** No rule to make target 'gone.mk'.  Stop.
          stderr_has: [gone.mk]
          status: 2
      - args: [--file=Makefile, all]
        expect:
          stdout: |
            ran

  - name: one-of-two
    cites: [B/25, 9/7, 3.2/10, 3.2/11, 3.2/12]
    makefile: |
      all: ; @echo ran
    steps:
      - args: [-f, Makefile, -f, gone.mk]
        expect:
          stderr: |
            make: gone.mk: No such file or directory
            make: *** No rule to make target 'gone.mk'.  Stop.
          stderr_has: [gone.mk]
          status: 2
      - files: {gone.mk: ""}
        args: [-f, Makefile, -f, gone.mk]
        expect:
          stdout: |
            ran
