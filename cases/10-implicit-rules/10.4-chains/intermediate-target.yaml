section: 10.4
rule: A prerequisite of .INTERMEDIATE is intermediate even though it is mentioned.
cases:
  - name: deleted-and-not-missed
    cites: [10.4/14, 10.4/15, 10.4/18, 10.4/19, 10.4/17, 4.2/15, 4.3/2]
    makefile: |
      out: mid ; @echo out; touch out
      mid: src ; @echo mid; touch mid
      .INTERMEDIATE: mid
    files: {src: {age: 50}}
    steps:
      - expect:
          stdout: |
            mid
            out
            rm {{any}}mid
          absent: [mid]
        writes: [out]
      - expect:
          stdout: |
            make: 'out' is up to date.
  - name: existed-before
    cites: [10.4/9, 10.4/10, 10.4/15, 10.4/18, 4.2/15, 4.3/2]
    makefile: |
      out: mid ; @echo out; touch out
      mid: src ; @echo mid; touch mid
      .INTERMEDIATE: mid
    files: {src: {age: 50}, mid: {age: 90}}
    expect:
      stdout: |
        mid
        out
      files: {mid: ""}
    writes: [mid, out]
  - name: as-goal
    note: '10.4 deletes a file that was created in order to update something else, which a goal is not.'
    basis: observed
    makefile: |
      out: mid ; @echo out; touch out
      mid: src ; @echo mid; touch mid
      .INTERMEDIATE: mid
    files: {src: {age: 50}}
    args: [mid]
    expect:
      stdout: |
        mid
      files: {mid: ""}
  - name: without-prerequisites
    cites: [4.9/14, 10.4/15, 10.4/17, 10.4/18, 10.5.3/12, 4.3/2]
    section: 4.9
    rule: An `.INTERMEDIATE` without prerequisites neither marks other files nor clears an earlier mark.
    makefile: |
      .INTERMEDIATE: one
      .INTERMEDIATE:
      out: one two ; @echo out
      one two: ; @touch $@
    expect:
      stdout: |
        out
        rm {{any}}one
      files: {two: ""}
      absent: [one]
