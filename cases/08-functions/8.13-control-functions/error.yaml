section: 8.13
rule: >-
  `error` stops make with its expanded text as the message.
cases:
  - name: while-reading
    makefile: |
      what = widget
      $(error no $(what) here)
      all: ; @echo ran
    expect:
      stderr: |
        Makefile:2: *** no widget here.  Stop.
      stderr_has: ["no widget here"]
      status: 2

  - name: commas-and-percent
    makefile: |
      $(error one, two %s)
    expect:
      stderr: |
        Makefile:1: *** one, two %s.  Stop.
      stderr_has: ["one, two %s"]
      status: 2

  - name: nothing-after-it-is-read
    makefile: |
      $(info before)
      $(error halt-here)
      $(info after)
    expect:
      stdout: |
        before
      stderr: |
        Makefile:2: *** halt-here.  Stop.
      stderr_has: [halt-here]
      status: 2

  - name: empty-text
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
    makefile: |
      -include part.mk
      all: ; @echo ran
    files:
      part.mk: |
        $(error halt-here)
    expect:
      stderr: |
        part.mk:1: *** halt-here.  Stop.
      stderr_has: [halt-here]
      status: 2
