section: B
rule: A NUL byte in a makefile draws a warning.
basis: quirk
cases:
  - name: at-the-start-of-a-line
    note: A NUL byte is nonsense in a makefile, and skipping the rest of the line is GNU make's own choice.
    makefile: |
      {{x00}}junk
      all: ; @echo ran
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:1: warning: NUL character seen; rest of line ignored
