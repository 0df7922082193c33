section: 10.8
rule: A prerequisite that is a target, or an explicit prerequisite of the file in question, counts as existing.
cases:
  - name: named-as-target
    cites: [10.8/12, 10.8/15, 10.8/16, 10.8/17, 10.5.3/18, 9.2/8]
    makefile: |
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
      n.one: ; @echo making
    files: {n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        making
        n.one
  - name: own-prerequisite-commits-to-the-rule
    cites: [10.8/15, 10.8/16, 10.8/17, 10.5.3/18, 9.6/10, 9.2/8]
    makefile: |
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
      n.up: n.one
    files: {n.two: ""}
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
  - name: prerequisite-of-another-target-does-not
    cites: [10.8/15, 10.8/16, 10.8/17, 10.5.3/18, 9.2/8]
    since: 4.4
    makefile: |
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
      other: n.one
    files: {n.two: ""}
    args: [n.up]
    expect:
      stdout: |
        n.two
  - name: found-by-directory-search
    cites: [4.5.5/1, 4.5.5/4, 4.5.5/5, 10.8/14, 10.5.3/18, 9.2/8, 10.5.1/8, 4.5.1/3]
    section: 4.5.5
    rule: A source that directory search finds counts as existing, also for a target in a directory.
    makefile: |
      VPATH = src
      %.up: %.one ; @echo $<
      %.up: %.two ; @echo $<
    files:
      src/x/n.one: {age: 0}
      src/n.one: {age: 0}
      x/n.two: {age: 0}
    args: [x/n.up]
    expect:
      stdout: |
        src/x/n.one
  - name: phony-prerequisite
    basis: observed
    makefile: |
      .PHONY: n.one
      %.up: %.one ; @echo $<
      unused:
    args: [n.up]
    expect:
      stdout: |
        n.one
  - name: terminal-rule-with-target
    basis: quirk
    note: The manual asks a terminal rule for a source that exists in 10.5.5, and for one that ought to exist in 10.8.
    makefile: |
      %.up:: %.one ; @echo $<
      n.one: ; @echo making
    args: [n.up]
    expect:
      stdout: |
        making
        n.one
