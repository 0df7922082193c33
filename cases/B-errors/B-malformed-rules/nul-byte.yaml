section: B
rule: A NUL byte in a makefile draws a warning.
basis: observed
cases:
  - name: at-the-start-of-a-line
    makefile: |
      {{x00}}junk
      all: ; @echo ran
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:1: warning: NUL character seen; rest of line ignored
