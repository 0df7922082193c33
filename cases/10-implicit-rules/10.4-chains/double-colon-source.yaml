section: 10.4
rule: The target of a double-colon rule is a source for pattern rules like any other target.
cases:
  - name: is-not-intermediate
    cites: [10.4/20, 10.5.3/12, 10.5.3/18, 10.5.1/8, 4.13/7]
    erratum: double-colon-intermediate
    note: >-
      The manual says that a file which the makefile names as a target is not intermediate. If its rules are
      double-colon and a pattern rule needs it, GNU make deletes it as an intermediate file.
    makefile: |
      all: one.out
      %.out: %.src ; @echo '$@ from $<'
      one.src:: ; @touch $@
    expect:
      stdout: |
        one.out from one.src
      files: {one.src: ""}
    gnu:
      stdout: |
        one.out from one.src
        rm one.src
      files: {}
      absent: [one.src]
  - name: starts-a-chain
    cites: [10.8/16, 10.8/23, 10.8/24, 10.5.3/12, 10.5.3/18, 4.13/7]
    erratum: double-colon-source-of-link
    note: >-
      The manual lets a chain start at any file that is a target. If its rules are double-colon and do not
      create it, GNU make runs them and then says that there is no rule for it.
    makefile: |
      all: one.out
      %.out: %.mid ; @echo '$@ from $<'
      %.mid: %.src ; @echo '$@ from $<'
      one.src:: ; @echo $@
      unused: one.src
    expect:
      stdout: |
        one.src
        one.mid from one.src
        one.out from one.mid
    gnu:
      stdout: |
        one.src
      stderr: |
        make: *** No rule to make target 'one.src', needed by 'one.mid'.  Stop.
      status: 2
  - name: is-a-peer-of-another-source
    cites: [10.4/20, 10.5.3/12, 10.5.3/26, 10.5.3/34, 10.5.1/8, 10.4/15, 10.4/17, 10.4/6, 10.4/7]
    erratum: double-colon-peer-skipped
    note: >-
      The manual says that a file which the makefile names as a target is not intermediate. GNU make takes
      it for one, skips its rule, and wrongly warns that the pattern recipe missed it. Whether the rule runs
      once a peer's recipe has made the file is left open: 4.13 and 10.8 point different ways.
    makefile: |
      all: one.out
      %.out: %.left %.right ; @echo '$@ from $^'
      %.left %.right: ; @touch $*.left $*.right
      one.right:: ; @echo own rule
    expect:
      stdout: |
        {{lines}}
        one.out from one.left one.right
        rm {{any}}one.left
    gnu:
      stdout: |
        one.out from one.left one.right
        rm one.left
      stderr: |
        Makefile:3: warning: pattern recipe did not update peer target 'one.right'.
    writes: [one.right]
