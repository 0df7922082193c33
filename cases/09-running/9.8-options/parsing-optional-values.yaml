section: 9.8
rule: An optional value must be joined to its option, except for a number after -j or -l.
basis: observed
cases:
  - name: word-after-jobs
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [-j, b]
    expect:
      stdout: |
        b
  - name: number-after-jobs
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [-j, 3]
    expect:
      stdout: |
        all
  - name: number-after-joined-value
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [-j2, 3]
    expect:
      stdout: |
        3
  - name: word-after-debug
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [--debug, b]
    expect:
      stdout: |
        {{lines}}
        b
        {{lines}}
  - name: word-after-shuffle
    since: 4.4
    makefile: |
      all b 3 reverse: ; @echo $@
    args: [--shuffle, reverse]
    expect:
      stdout: |
        reverse
