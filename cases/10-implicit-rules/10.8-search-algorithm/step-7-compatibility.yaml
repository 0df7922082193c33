section: 10.8
rule: As a last try, a file that is a prerequisite of any target counts as existing.
cases:
  - name: rule-is-chosen
    cites: [10.8/25, 10.1/17, 10.5.3/18, 9.6/10, 9.2/8, 10.5.1/8]
    since: 3.82
    makefile: |
      %.up: %.one ; @echo $<
      other: n.one
    steps:
      - args: [n.up]
        expect:
          stderr: |
            make: *** No rule to make target 'n.one', needed by 'n.up'.  Stop.
          status: 2
          stderr_has: [n.one]
      - files: {n.one: ""}
        args: [n.up]
        expect:
          stdout: |
            n.one
  - name: default-recipe-makes-it
    cites: [10.8/25, 10.8/27, 10.5.3/12, 9.2/8, 10.5.1/8]
    since: 3.82
    makefile: |
      %.up: %.one ; @echo up
      other: n.one
      .DEFAULT: ; @echo default $@
    args: [n.up]
    expect:
      stdout: |
        default n.one
        up
  - name: chain-is-tried-first
    cites: [10.8/24, 10.8/25, 10.5.3/18, 9.2/8]
    since: 4.4
    makefile: |
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
      %.two: %.seed ; @:
      other: n.one
    files: {n.seed: ""}
    args: [n.up]
    expect:
      stdout: |
        n.two
        {{lines}}
