section: 8.13
rule: >-
  `error` stops make with its expanded text as the message.
cases:
  - name: while-reading
    cites: [8.13/3, 8.13/6, 8.13/7, 9/7]
    makefile: |
      what = widget
      $(error no $(what) here)
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:2: *** no widget here.  Stop.
          stderr_has: ["no widget here"]
          status: 2
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran
  - name: commas-and-percent
    basis: observed
    makefile: |
      $(error one, two %s)
    steps:
      - expect:
          stderr: |
            Makefile:1: *** one, two %s.  Stop.
          stderr_has: ["one, two %s"]
          status: 2
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran
  - name: nothing-after-it-is-read
    cites: [8.13/3, 8.13/4, 8.13/12, 8.13/14, 9/7]
    makefile: |
      $(info before)
      $(error halt-here)
      $(info after)
    steps:
      - expect:
          stdout: |
            before
          stderr: |
            Makefile:2: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - makefile: |
          $(info before)
          $(info after)
          all: ; @:
        expect:
          stdout: |
            before
            after
  - name: empty-text
    basis: observed
    makefile: |
      all: ; @echo ran
      $(error )
    steps:
      - expect:
          stderr: |
            Makefile:2: *** .  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
          $(error)
        expect:
          stdout: |
            ran

  - name: in-an-optional-include
    cites: [8.13/3, 3.3/25, 3.3/1, 9/7]
    makefile: |
      -include part.mk
      all: ; @echo ran
    files:
      part.mk: |
        $(error halt-here)
    steps:
      - expect:
          stderr: |
            part.mk:1: *** halt-here.  Stop.
          stderr_has: [halt-here]
          status: 2
      - remove: [part.mk]
        expect:
          stdout: |
            ran
