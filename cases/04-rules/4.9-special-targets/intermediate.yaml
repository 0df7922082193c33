section: 4.9
rule: The prerequisites of `.INTERMEDIATE` are intermediate files.
cases:
  - name: removed-and-not-missed
    cites: [4.9/13, 10.4/14, 10.4/15, 10.4/17, 4.2/15, 5.2/1, 4.3/2, 10.4/13, 10.4/18, 10.4/19]
    makefile: |
      .INTERMEDIATE: mid
      out: mid ; cp mid out
      mid: in ; cp in mid
    files:
      in: {age: 10}
    steps:
      - expect:
          stdout: |
            cp in mid
            cp mid out
            rm {{any}}mid
          absent: [mid]
        writes: [out]
      - expect:
          stdout: |
            make: 'out' is up to date.

  - name: empty-list-has-no-effect
    cites: [4.9/14, 10.4/12, 4.2/15, 5.2/1]
    makefile: |
      .INTERMEDIATE:
      out: mid ; touch out
      mid: ; touch mid
    files:
      out: {age: 10}
    expect:
      stdout: |
        touch mid
        touch out
      files:
        mid: ""
    writes: [out]

  - name: file-that-was-there-is-kept
    basis: observed
    makefile: |
      .INTERMEDIATE: mid
      out: mid ; cp mid out
      mid: in ; cp in mid
    files:
      mid: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        cp in mid
        cp mid out
      files:
        mid: ""
    writes: [mid, out]
