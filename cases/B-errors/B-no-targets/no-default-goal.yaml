section: B
rule: With no goal given and none in the makefile, make fails.
cases:
  - name: only-variables
    cites: [B/23, B/24, 9/7]
    makefile: |
      v = 1
    steps:
      - expect:
          stderr: |
            make: *** No targets.  Stop.
          status: 2
      - makefile: |
          all: ; @echo ran
        expect:
          stdout: |
            ran

  - name: only-patterns-and-dot-targets
    cites: [B/23, 4/5, 9.2/11, 10.5.3/12, 10.5.1/8, 9.2/9, 9/7]
    makefile: |
      %.x: ; @echo $@
      .hidden: ; @echo $@
    steps:
      - expect:
          stderr: |
            make: *** No targets.  Stop.
          status: 2
      - args: [a.x, .hidden]
        expect:
          stdout: |
            a.x
            .hidden

  - name: only-a-target-specific-variable
    basis: observed
    makefile: |
      all: v = 1
    steps:
      - expect:
          stderr: |
            make: *** No targets.  Stop.
          status: 2
      - makefile: |
          all: v = 1
          all: ; @echo ran
        expect:
          stdout: |
            ran
