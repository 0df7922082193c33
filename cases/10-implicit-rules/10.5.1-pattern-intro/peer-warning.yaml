section: 10.5.1
rule: Make warns when a pattern recipe updates one of its targets but not another.
cases:
  - name: peer-not-made
    basis: observed
    since: 4.4
    makefile: |
      %.one %.two: %.src ; @touch $*.one
      unused:
    files: {n.src: ""}
    args: [n.one]
    expect:
      stderr: |
        Makefile:1: warning: pattern recipe did not update peer target 'n.two'.
      stderr_has: [n.two]
    writes: [n.one]
  - name: all-made
    basis: observed
    makefile: |
      %.one %.two: %.src ; @touch $*.one $*.two
      unused:
    files: {n.src: ""}
    args: [n.one]
    expect:
      exact: [stderr]
      files: {n.two: ""}
    writes: [n.one]
  - name: none-made
    basis: quirk
    note: A warning would do no harm here, and the manual does not say when make detects a missing peer.
    makefile: |
      %.one %.two: %.src ; @echo ran
      unused:
    files: {n.src: ""}
    args: [n.one]
    expect:
      stdout: |
        ran
      exact: [stderr]
  - name: names-the-line-that-failed
    basis: quirk
    note: Nothing relies on a warning about the peers of a recipe that has already failed.
    since: 4.4
    makefile: |
      %.one %.two:
      	@touch $@
      	@exit 3
      unused:
    steps:
      - args: [n.one]
        expect:
          stderr: |
            make: *** [Makefile:3: n.one] Error 3
            Makefile:3: warning: pattern recipe did not update peer target 'n.two'.
          status: 2
          stderr_has: [n.two]
        writes: [n.one]
      - makefile: |
          %.one %.two: ; @echo ran
        args: [m.one]
        expect:
          stdout: |
            ran
  - name: double-colon-peer
    basis: quirk
    note: No real makefile gives one target of a pattern rule a double-colon rule of its own.
    makefile: |
      all: one.left one.right
      one.right:: ; @echo own rule
      %.left %.right: ; @touch $@
    expect:
      stdout: |
        own rule
      files: {one.left: ""}
      exact: [stderr]
  - name: double-colon-peer-whose-rule-has-run
    basis: quirk
    note: No real makefile gives one target of a pattern rule a double-colon rule of its own.
    since: 4.4
    makefile: |
      all: one.right one.left
      one.right:: ; @echo own rule
      %.left %.right: ; @touch $@
    expect:
      stdout: |
        own rule
      stderr: |
        Makefile:3: warning: pattern recipe did not update peer target 'one.right'.
      stderr_has: [one.right]
    writes: [one.left]
  - name: every-peer-is-named
    basis: observed
    since: 4.4
    makefile: |
      %.one %.two %.three %.four: %.src ; @touch $*.one
      unused:
    files: {n.src: ""}
    args: [n.one]
    expect:
      stderr: |
        Makefile:1: warning: pattern recipe did not update peer target 'n.four'.
        Makefile:1: warning: pattern recipe did not update peer target 'n.three'.
        Makefile:1: warning: pattern recipe did not update peer target 'n.two'.
      stderr_has: [n.two, n.three, n.four]
    writes: [n.one]
