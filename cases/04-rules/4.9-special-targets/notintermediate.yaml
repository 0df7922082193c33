section: 4.9
rule: The prerequisites of `.NOTINTERMEDIATE`, or all files if it has none, are never intermediate.
since: 4.4
cases:
  - name: missing-file-of-a-pattern-is-remade
    cites: [4.9/17, 10.4/12, 10.5.3/12, 10.5.3/18, 10.5.1/8, 4.2/15, 9.2/8, 5.2/1, 10.4/6]
    makefile: |
      .NOTINTERMEDIATE: %.mid
      %.out: %.mid ; cp $< $@
      %.mid: %.in ; cp $< $@
    files:
      a.in: {age: 20}
      a.out: {age: 10}
    args: [a.out]
    expect:
      stdout: |
        cp a.in a.mid
        cp a.mid a.out
      files:
        a.mid: ""
    writes: [a.out]

  - name: empty-list-covers-all
    cites: [4.9/16, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 10.4/6, 10.4/28]
    since: 4.4.1
    makefile: |
      .NOTINTERMEDIATE:
      %.out: %.two ; @cp $< $@
      %.two: %.one ; @cp $< $@
      %.one: %.in ; @cp $< $@
    files:
      a.in: ""
    args: [a.out]
    expect:
      files:
        a.one: ""
        a.two: ""
    writes: [a.out]

  - name: other-patterns-stay-intermediate
    cites: [4.9/17, 10.4/15, 10.4/17, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 4.3/2, 10.4/6, 10.4/7, 10.4/28]
    makefile: |
      .NOTINTERMEDIATE: %.one
      %.out: %.two ; @cp $< $@
      %.two: %.one ; @cp $< $@
      %.one: %.in ; @cp $< $@
    files:
      a.in: ""
    args: [a.out]
    expect:
      stdout: |
        rm {{any}}a.two
      files:
        a.one: ""
      absent: [a.two]
    writes: [a.out]

  - name: named-file-beats-a-bare-secondary
    cites: [4.9/15, 10.4/12, 4.9/18, 4.2/15, 4.9/25]
    makefile: |
      .SECONDARY:
      .NOTINTERMEDIATE: mid
      out: mid ; @echo out
      mid: ; @echo mid
    files:
      out: ""
    expect:
      stdout: |
        mid
        out

  - name: conflict-with-intermediate
    basis: quirk
    note: The makefile contradicts itself, and another make may as well let one mark win.
    makefile: |
      .NOTINTERMEDIATE: mid
      .INTERMEDIATE: mid
      all: ; @echo all
    steps:
      - expect:
          stderr: |
            make: *** mid cannot be both .NOTINTERMEDIATE and .INTERMEDIATE.  Stop.
          status: 2
          stderr_has: [mid]
      - makefile: |
          .NOTINTERMEDIATE: mid
          .INTERMEDIATE: other
          all: ; @echo all
        expect:
          stdout: |
            all
