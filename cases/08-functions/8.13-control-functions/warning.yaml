section: 8.13
rule: >-
  `warning` reports its expanded text with the place in the makefile, expands to nothing, and lets
  make go on.
cases:
  - name: while-reading
    cites: [8.13/9, 8.13/10, B/4, 8.13/13, 8.13/11]
    makefile: |
      what = widget
      $(warning odd $(what) really)
      all: ; @echo ran
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:2: odd widget really
      stderr_has: ["odd widget really", Makefile]

  - name: empty-result
    cites: [8.13/10, 8.13/11]
    makefile: |
      all:
      	@echo '[a$(warning take-care)b]'
    expect:
      stdout: |
        [ab]
      stderr: |
        Makefile:2: take-care
      stderr_has: [take-care]

  - name: not-silenced
    cites: [8.13/10, 5.2/9, 8.13/11]
    makefile: |
      $(warning take-care)
      all: ; echo ran
    args: [-s]
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:1: take-care
      stderr_has: [take-care]

  - name: place-of-use-not-of-definition
    basis: observed
    makefile: |
      include part.mk
      x := $(v)
      all: ; @echo ran
    files:
      part.mk: |
        v = $(warning take-care)
    expect:
      stdout: |
        ran
      stderr: |
        Makefile:2: take-care
      stderr_has: [take-care, Makefile]

  - name: on-the-command-line
    cites: [8.13/9, 8.13/10, 9.5/12, 9.5/13, 6.2.2/4, 8.13/11]
    makefile: |
      all: ; @echo ran
    args: ["v:=$(warning take-care)"]
    expect:
      stdout: |
        ran
      stderr: |
        make: take-care
      stderr_has: [take-care]
