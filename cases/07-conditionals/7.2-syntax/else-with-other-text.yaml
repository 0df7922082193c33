section: 7.2
rule: Text after `else` that is no conditional draws a warning, and the `else` then stands alone.
basis: observed
cases:
  - name: looks-like-a-comparison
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
