section: 4.10
rule: Under `.DELETE_ON_ERROR`, a failed recipe costs a grouped target only if it has changed.
cases:
  - name: unchanged-peer-stays
    section: 4.9
    cites: [4.9/27]
    erratum: unchanged-peer-deleted
    note: The manual has a target deleted if it has changed. GNU make also deletes an unchanged peer whose time it had not yet checked.
    makefile: |
      .DELETE_ON_ERROR:
      one two &: ; @exit 1
    files: {two: kept}
    expect:
      stderr: |
        make: *** [Makefile:2: one] Error 1
      status: 2
      files: {two: kept}
    gnu:
      stderr: |
        make: *** [Makefile:2: one] Error 1
        make: *** [one] Deleting file 'two'
      files: {}
      absent: [two]
  - name: keep-going-past-a-double-colon-prerequisite
    section: 5.5
    rule: Under `-k`, no target of a group is remade if a double-colon rule of its prerequisite has failed.
    cites: [5.5/15]
    erratum: group-runs-after-failed-rule
    note: The manual says that the targets that depend on a failed one cannot be remade. GNU make runs the recipe for the group's second target if it was not the first double-colon rule that failed.
    makefile: |
      all: one two
      one two &: log ; @echo $@
      log:: input
      log:: ; @exit 1
    files: {input: ""}
    args: [-k]
    expect:
      stderr: |
        make: *** [Makefile:4: log] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
    gnu:
      stdout: |
        two
  - name: trace-gives-no-reason
    rule: '`--trace` gives no reason when a group is remade for a prerequisite of another of its targets.'
    basis: quirk
    note: The words "unknown reasons" are what GNU make prints when its own list of reasons is empty.
    makefile: |
      one two &: ; @:
      two: force
      force:
    files: {one: "", two: ""}
    args: [--trace]
    expect:
      stdout: |
        Makefile:1: update target 'one' due to: unknown reasons
        :
