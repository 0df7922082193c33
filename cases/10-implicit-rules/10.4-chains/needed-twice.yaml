section: 10.4
rule: Of two mentions of a link in one pattern rule, the last decides whether it is intermediate.
basis: observed
cases:
  - name: named-last
    makefile: |
      all: one.end
      %.end: %.mid one.mid ; @echo '$@ from $^'
      %.mid: ; @touch $@
    expect:
      stdout: |
        one.end from one.mid
      files: {one.mid: ""}
  - name: named-first
    since: 4.4
    makefile: |
      all: one.end
      %.end: one.mid %.mid ; @echo '$@ from $^'
      %.mid: ; @touch $@
    expect:
      stdout: |
        one.end from one.mid
        rm one.mid
      absent: [one.mid]
