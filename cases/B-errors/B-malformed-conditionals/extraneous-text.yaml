section: B
rule: Text after a complete conditional directive draws a message and is ignored.
basis: quirk
cases:
  - name: after-ifeq
    note: The manual allows no text there, and the warning is GNU make's own choice.
    makefile: |
      ifeq (a,a) junk
      all: ; @echo ran
      endif
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:1: extraneous text after 'ifeq' directive

  - name: after-else
    note: The manual allows no text there, and the warning is GNU make's own choice.
    makefile: |
      ifdef v
      else junk
      all: ; @echo ran
      endif
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:2: extraneous text after 'else' directive

  - name: after-endif
    note: The manual allows no text there, and the warning is GNU make's own choice.
    makefile: |
      ifdef v
      endif junk
      all: ; @echo ran
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:2: extraneous text after 'endif' directive
