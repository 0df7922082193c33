section: B
rule: A static pattern rule with more than one target pattern is a fatal error.
cites: [B/34, B/35]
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
    note: >-
      The appendix explains the message by a count of percent signs, but GNU make counts words and takes a
      second percent sign as text.
    makefile: |
      all: a.%
      a.\%: %.%: ; @echo $*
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
