section: 10.7
rule: The variable SUFFIXES holds the default list and is independent of the .SUFFIXES target.
cases:
  - name: target-does-not-change-it
    cites: [10.7/31, 10.7/32, 10.2/8, 10.7/24]
    makefile: |
      .SUFFIXES:
      .SUFFIXES: .up
      all: ; @echo $(SUFFIXES)
    expect:
      stdout: |
        .out .a .ln .o .c {{any}} .el
  - name: empty-without-built-in-rules
    cites: [10.7/30, 10.7/31, 9.8/77]
    makefile: |
      all: ; @echo '[$(SUFFIXES)]'
    args: [-r]
    expect:
      stdout: |
        []
  - name: assignment-does-not-change-the-list
    cites: [10.7/14, 10.7/24, 10.5.3/12, 9.6/10, 9.2/8, 10.7/8]
    makefile: |
      SUFFIXES = .low .up
      .low.up: ; @echo $@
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
