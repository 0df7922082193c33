section: 10.7
rule: A suffix rule counts only if its suffixes are on the list once the makefiles have been read.
cases:
  - name: unknown-is-a-plain-target
    cites: [10.7/12, 10.7/14, 10.7/24, 10.5.3/12, 9.6/10, 9.2/8, 10.7/8]
    rule: A target of which only the first suffix is known is an ordinary target.
    makefile: |
      .SUFFIXES: .low
      .low.up: ; @echo ran $@
    files:
      n.low: {age: 0}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - args: [.low.up]
        expect:
          stdout: |
            ran .low.up
  - name: declared-after-the-rule
    note: '10.8 converts suffix rules once the makefiles have been read, but does not say that the list at that time decides.'
    basis: observed
    makefile: |
      .low.up: ; @echo $@
      .SUFFIXES: .low .up
      unused:
    files: {n.low: ""}
    args: [n.up]
    expect:
      stdout: |
        n.up
  - name: cleared-after-the-rule
    note: '10.8 converts suffix rules once the makefiles have been read, but does not say that the list at that time decides.'
    basis: observed
    makefile: |
      .SUFFIXES: .low .up
      .low.up: ; @echo $@
      .SUFFIXES:
      unused:
    files: {n.low: ""}
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.up'.  Stop.
          status: 2
          stderr_has: [n.up]
      - makefile: |
          .SUFFIXES: .low .up
          .low.up: ; @echo $@
          unused:
        args: [n.up]
        expect:
          stdout: |
            n.up
  - name: additions-accumulate
    cites: [10.7/24, 10.7/25, 10.5.3/12, 9.2/8, 9.2/9, 10.7/14, 10.7/8, 10.7/15, 4.10/4]
    makefile: |
      .SUFFIXES: .low
      .SUFFIXES: .up
      .low.up .low.o: ; @echo $@
      unused:
    files: {n.low: ""}
    args: [n.up, n.o]
    expect:
      stdout: |
        n.up
        n.o
  - name: list-order-decides
    basis: observed
    makefile: |
      .SUFFIXES: .up .two .low
      .low.up .two.up: ; @echo $<
      unused:
    files: {n.low: "", n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        n.two
  - name: additions-go-last
    basis: observed
    makefile: |
      .SUFFIXES: .low
      .low.o: ; @echo mine
      unused:
    files: {n.low: "", n.c: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        cc {{any}}n.c{{any}}
