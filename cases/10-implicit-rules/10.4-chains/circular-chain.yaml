section: 10.4
rule: A target that is a link of its own chain gets the link's prerequisites in place of the later ones.
basis: quirk
cases:
  - name: later-prerequisite-is-lost
    note: When a chain leads back to its own target, GNU make overwrites the rule that it has just chosen.
    since: 4.4
    makefile: |
      all: one.end
      %.end: %.end %.late ; @echo '$@ from $^'
      %.end: %.mid ; @echo unused
      %.mid: ; @echo $@
      one.late: ; @echo $@
    expect:
      stdout: |
        one.mid
        one.end from one.mid
      stderr: |
        make: Circular one.end <- one.end dependency dropped.
