section: B
rule: A static pattern rule with more than one target pattern is a fatal error.
cites: [B/34, B/35, 10.5.3/37, 9/7]
cases:
  - name: two-patterns
    makefile: |
      a.x: %.x %.y: ; @echo $*
    steps:
      - expect:
          stderr: |
            Makefile:1: *** multiple target patterns.  Stop.
          status: 2
      - makefile: |
          a.x: %.x: ; @echo $*
        expect:
          stdout: |
            a

  - name: two-percents-in-one-word
    erratum: second-percent-in-target-pattern
    note: The manual makes a second `%` in the target pattern an error. GNU make counts words instead, and takes a second `%` in one word as text.
    makefile: |
      all: a.%
      a.\%: %.%: ; @echo $*
    steps:
      - expect:
          stderr: |
            Makefile:2: *** multiple target patterns.  Stop.
          status: 2
        gnu:
          stdout: |
            a
          stderr: ""
          status: 0
      - makefile: |
          a.x: %.x: ; @echo $*
        expect:
          stdout: |
            a

  - name: two-words-without-percent
    makefile: |
      a.x: one two: ; @echo $*
    steps:
      - expect:
          stderr: |
            Makefile:1: *** multiple target patterns.  Stop.
          status: 2
      - makefile: |
          a.x: %.x: ; @echo $*
        expect:
          stdout: |
            a
