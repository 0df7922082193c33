section: 7.2
rule: Text after `else` that is no conditional draws a warning, and the `else` then stands alone.
basis: quirk
cases:
  - name: looks-like-a-comparison
    note: GNU make warns of the text after `else` and goes on, and no correct makefile has such text.
    makefile: |
      ifeq (a,b)
      else when (a,b)
      $(info obeyed)
      endif
      all: ; @:
    expect:
      stdout: |
        obeyed
      stderr: |
        Makefile:2: extraneous text after 'else' directive
  - name: another-else-may-follow
    note: GNU make warns of the text after `else` and goes on, and no correct makefile has such text.
    makefile: |
      ifeq (a,b)
      else what
      $(info second)
      else
      $(info third)
      endif
      all: ; @:
    expect:
      stdout: |
        second
      stderr: |
        Makefile:2: extraneous text after 'else' directive
