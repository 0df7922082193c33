section: 10.5.4
rule: A name matches when it starts with the prefix and ends with the suffix, and the two do not overlap.
cases:
  - name: overlap
    cites: [10.5.4/2, 10.5.4/3, 10.5.3/34, 9.6/10, 9.2/8, 10.5.1/8]
    makefile: |
      ab%ba: ; @echo $*
      unused:
    steps:
      - args: [aba]
        expect:
          stderr: |
            make: *** No rule to make target 'aba'.  Stop.
          status: 2
          stderr_has: [aba]
      - args: [abxba]
        expect:
          stdout: |
            x
  - name: stem-may-repeat-the-affixes
    cites: [10.5.4/2, 10.5.4/3, 10.5.3/34, 9.2/8, 10.5.1/8]
    makefile: |
      ab%ba: ; @echo $*
      unused:
    args: [ababbaba]
    expect:
      stdout: |
        abba
  - name: both-ends-are-anchored
    cites: [10.5.4/2, 10.5.4/3, 10.5.3/34, 9.6/10, 9.2/8, 9.2/9, 10.5.1/8]
    makefile: |
      ab%ba: ; @echo $*
      unused:
    steps:
      - args: [abxba, zabxba]
        expect:
          stdout: |
            x
          stderr: |
            make: *** No rule to make target 'zabxba'.  Stop.
          status: 2
          stderr_has: [zabxba]
      - args: [abxba]
        expect:
          stdout: |
            x
