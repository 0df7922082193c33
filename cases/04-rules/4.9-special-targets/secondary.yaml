section: 4.9
rule: The prerequisites of `.SECONDARY`, or all files if it has none, are intermediate but never deleted.
cases:
  - name: kept
    cites: [4.9/18, 10.4/15, 10.4/17, 10.5.3/12, 10.5.3/18, 10.5.1/8, 4.3/2, 10.4/6, 10.4/7]
    makefile: |
      .SECONDARY: a.mid
      all: a.out b.out
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      a.in: ""
      b.in: ""
    expect:
      stdout: |
        rm {{any}}b.mid
      files:
        a.mid: ""
      absent: [b.mid]
    writes: [a.out, b.out]

  - name: missing-file-waits-for-a-reason
    cites: [4.9/18, 4.9/19, 4.9/23, 4.9/24, 10.5.3/12, 10.5.1/8, 4.2/15, 5.2/1]
    makefile: |
      .SECONDARY: a.mid b.mid
      out: a.mid b.mid ; touch $@
      %.mid: %.in ; touch $@
    files:
      a.in: {age: 40}
      b.in: {age: 40}
      b.mid: {age: 30}
      out: {age: 20}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - files:
          b.in: ""
        expect:
          stdout: |
            touch b.mid
            touch a.mid
            touch out
          any_order: true
        writes: [a.mid, b.mid, out]

  - name: empty-list-keeps-all
    cites: [4.9/25, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 10.4/6]
    makefile: |
      .SECONDARY:
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      a.in: ""
    args: [a.out]
    expect:
      files:
        a.mid: ""
    writes: [a.out]

  - name: empty-list-covers-explicit-targets
    cites: [4.9/23, 4.9/24, 4.9/25, 4.2/15, 4.9/18]
    makefile: |
      .SECONDARY:
      out: mid ; @echo out
      mid: in ; @echo mid
    files:
      in: {age: 20}
      out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - files:
          in: ""
        expect:
          stdout: |
            mid
            out

  - name: pattern-is-not-understood
    basis: quirk
    note: This is a limit of GNU make. Whoever writes a pattern there wants the files kept, and nobody relies on their deletion.
    makefile: |
      .SECONDARY: %.mid
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      a.in: ""
    args: [a.out]
    expect:
      stdout: |
        rm a.mid
      files:
        a.out: ""
      absent: [a.mid]
