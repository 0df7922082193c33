section: B
rule: A makefile named on the command line that cannot be found or made is an error.
cases:
  - name: no-fallback
    makefile: |
      all: ; @echo never
    args: [-f, gone.mk]
    expect:
      stderr: |
        make: gone.mk: No such file or directory
        make: *** No rule to make target 'gone.mk'.  Stop.
      stderr_has: [gone.mk]
      status: 2

  - name: one-of-two
    makefile: |
      all: ; @echo never
    args: [-f, Makefile, -f, gone.mk]
    expect:
      stderr: |
        make: gone.mk: No such file or directory
        make: *** No rule to make target 'gone.mk'.  Stop.
      stderr_has: [gone.mk]
      status: 2
