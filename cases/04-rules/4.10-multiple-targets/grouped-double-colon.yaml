section: 4.10
rule: With `&::` a target may be in several groups, and each group's recipe runs at most once.
cases:
  - name: shared-member-runs-both
    makefile: |
      a b &:: ; @echo first
      b c &:: ; @echo second
    args: [b]
    expect:
      stdout: |
        first
        second

  - name: own-member-runs-one
    makefile: |
      a b &:: ; @echo first
      b c &:: ; @echo second
    args: [c]
    expect:
      stdout: |
        second

  - name: at-most-once
    since: 4.3
    makefile: |
      all: a b
      a b &:: in ; @echo run
    files:
      in: ""
    expect:
      stdout: |
        run

  - name: groups-are-judged-apart
    makefile: |
      a b &:: old ; @echo first
      b c &:: new ; @echo second
    files:
      old: {age: 30}
      a: {age: 20}
      b: {age: 20}
      c: {age: 20}
      new: {age: 10}
    args: [b]
    expect:
      stdout: |
        second
