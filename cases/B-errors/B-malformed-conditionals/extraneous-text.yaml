section: B
rule: Text after a complete conditional directive draws a message and is ignored.
basis: observed
cases:
  - name: after-ifeq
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
    makefile: |
      ifdef v
      endif junk
      all: ; @echo ran
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:2: extraneous text after 'endif' directive
