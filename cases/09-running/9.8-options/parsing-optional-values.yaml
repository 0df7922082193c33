section: 9.8
rule: An optional value must be joined to its option, except for a number after -j or -l.
cases:
  - name: word-after-jobs
    cites: [5.4/7, 9.2/8, 10.5.3/12]
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [-j, b]
    expect:
      stdout: |
        b
  - name: number-after-jobs
    cites: [9.8/46, 5.4/6, 10.5.3/12]
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [-j, 3]
    expect:
      stdout: |
        all
  - name: number-after-joined-value
    basis: quirk
    note: No real command line has a goal that is a number right after `-j2`.
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [-j2, 3]
    expect:
      stdout: |
        3
  - name: word-after-debug
    basis: observed
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [--debug, b]
    expect:
      stdout: |
        {{lines}}
        b
        {{lines}}
  - name: word-after-shuffle
    basis: observed
    since: 4.4
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [--shuffle, reverse]
    expect:
      stdout: |
        reverse
