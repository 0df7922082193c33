section: 5.4
rule: Jobs that wait for the load to fall are each run once, and before what depends on them.
cases:
  - name: more-jobs-than-slots
    cites: [5.4/19, 4.3/2, 10.5.3/12]
    makefile: |
      all: a b c d ; @sort log
      a b c d: ; @echo $@ >> log
    args: [-j2, -l0]
    expect:
      stdout: |
        a
        b
        c
        d
    writes: [log]
  - name: no-limit-on-slots
    cites: [5.4/19, 4.3/2, 10.5.3/12]
    makefile: |
      all: a b c d ; @sort log
      a b c d: ; @echo $@ >> log
    args: [-j, -l0]
    expect:
      stdout: |
        a
        b
        c
        d
    writes: [log]
  - name: recipes-that-start-no-command
    cites: [5.4/19, 4.3/2, 10.5.3/12, 6.5/12]
    makefile: |
      all: a b c d ; @sort log
      a d: ; @echo $@ >> log
      b c: ; @$(nothing)
    args: [-j3, -l0]
    expect:
      stdout: |
        a
        d
    writes: [log]
