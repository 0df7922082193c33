section: 4.10
rule: A group of targets meets `-k` and `--trace`.
cites: [5.5/15, 10.5.3/12, 4.10/19, 9.8/56, 5.5/18, 4.3/2, 4.13/7, 8.13/12, 5.5/16]
cases:
  - name: keep-going-past-a-double-colon-prerequisite
    section: 5.5
    rule: Under `-k`, no target of a group is remade if a double-colon rule of its prerequisite has failed.
    erratum: group-runs-after-failed-rule
    note: The manual says that the targets that depend on a failed one cannot be remade. GNU make runs the recipe for the group's second target if it was not the first double-colon rule that failed.
    makefile: |
      all: one two
      one two &: log ; @echo $@
      log:: input
      log:: ; @exit 1
      $(info read)
    files: {input: ""}
    args: [-k]
    expect:
      stdout: |
        read
      stderr: |
        make: *** [Makefile:4: log] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
    gnu:
      stdout: |
        read
        two
  - name: trace-gives-no-reason
    since: 4.4.1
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
