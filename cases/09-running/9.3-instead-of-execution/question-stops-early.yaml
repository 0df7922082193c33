section: 9.3
rule: "`-q` stops at the first target that is out of date, unless `-k` is given too."
cases:
  - name: later-prerequisite
    basis: quirk
    note: The manual does not say where `-q` stops, and no makefile relies on a later `+` line being skipped.
    since: 4.1
    makefile: |
      all: one two
      one: ; @echo wrong
      two: ; +@echo wrong
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - files: {one: "", two: ""}
        args: [-q]
        expect: {}
  - name: later-intermediate-file
    basis: quirk
    note: The manual does not say where `-q` stops, and no makefile relies on a later `+` line being skipped.
    since: 4.1
    makefile: |
      all: one two ; @echo wrong
      .INTERMEDIATE: one two
      one: ; @echo wrong
      two: ; +@echo wrong
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - files: {all: ""}
        args: [-q]
        expect: {}
  - name: below-an-intermediate-file
    basis: quirk
    note: The manual does not say where `-q` stops, and no makefile relies on a later `+` line being skipped.
    since: 4.1
    makefile: |
      all: mid ; @echo wrong
      .INTERMEDIATE: mid
      mid: one two ; @echo wrong
      one: ; @echo wrong
      two: ; +@echo wrong
    files: {all: {age: 0}}
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - files: {one: {age: 30}, two: {age: 30}}
        args: [-q]
        expect: {}
  - name: later-double-colon-rule
    basis: quirk
    note: The manual does not say where `-q` stops, and no makefile relies on a later `+` line being skipped.
    makefile: |
      all:: ; @echo wrong
      all:: ; +@echo wrong
    steps:
      - args: [-q]
        expect:
          status: 1
          exact: [status]
      - args: [-q, Makefile]
        expect: {}
  - name: later-double-colon-rule-under-k
    cites: [9.3/26, 9/9, 4.13/7, 9.3/22, 9.8/56, 4.13/10]
    makefile: |
      all:: ; @echo wrong
      all:: ; +@echo second
    args: [-q, -k]
    expect:
      stdout: |
        second
      status: 1
      exact: [status]
  - name: first-answer-stands
    cites: [9/7, 9.3/22, 9.3/24, 9.6/9, 9.6/10, 9.2/8, 9.2/9]
    erratum: question-hides-error
    rule: Under `-q -k`, an error after a goal that is out of date gives status 2.
    note: The manual gives status 2 for any error. GNU make keeps the status 1 of an earlier goal that was out of date.
    makefile: |
      one: ; @echo wrong
    steps:
      - args: [-q, -k, one, gone]
        expect:
          stderr: |
            make: *** No rule to make target 'gone'.
          status: 2
        gnu: {status: 1}
      - files: {one: "", gone: ""}
        args: [-q, -k, one, gone]
        expect: {}
  - name: half-run-recipe-loses-its-target
    rule: Under `-q`, a target that a `+` line wrote is deleted when an ordinary line follows.
    basis: quirk
    note: GNU make treats the answer "out of date" as a failed recipe and deletes the target, which nothing relies on.
    makefile: |
      out:
      	+@touch $@
      	@echo wrong
    steps:
      - args: [-q]
        expect:
          stderr: |
            make: *** Deleting file 'out'
          status: 1
          absent: [out]
          exact: [status]
      - files: {out: ""}
        args: [-q]
        expect: {}
