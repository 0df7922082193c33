section: 4.10
rule: With `&::` a target may be in several groups, and each group's recipe runs at most once.
cases:
  - name: shared-member-runs-both
    cites: [4.10/30, 4.10/31, 4.13/11, 9.2/8]
    makefile: |
      a b &:: ; @echo first
      b c &:: ; @echo second
    args: [b]
    expect:
      stdout: |
        first
        second

  - name: own-member-runs-one
    cites: [4.10/30, 4.10/31, 9.2/8]
    makefile: |
      a b &:: ; @echo first
      b c &:: ; @echo second
    args: [c]
    expect:
      stdout: |
        second

  - name: at-most-once
    cites: [4.10/31, 4.3/2, 4.10/30]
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
    cites: [4.10/31, 4.13/6, 9.2/8, 4.10/30]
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

  - name: other-member-is-missing
    cites: [4.10/21, 4.10/31, 9.2/8, 4.2/15]
    since: 4.4
    makefile: |
      a b &:: in ; @echo run
    files:
      a: {age: 10}
      in: {age: 20}
    args: [a]
    expect:
      stdout: |
        run
