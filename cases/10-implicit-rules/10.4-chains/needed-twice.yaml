section: 10.4
rule: A file that a pattern rule names as a prerequisite is not intermediate, even if a pattern gives it too.
cases:
  - name: named-last
    cites: [10.4/20, 10.5.1/11, 10.5.3/29, 10.5.3/12, 10.5.3/26, 10.4/6, 10.5.1/8]
    makefile: |
      all: one.end
      %.end: %.mid one.mid ; @echo '$@ from $^'
      %.mid: ; @touch $@
    expect:
      stdout: |
        one.end from one.mid
      files: {one.mid: ""}
  - name: named-first
    cites: [10.4/20, 10.5.1/11, 10.5.3/29, 10.5.3/12, 10.5.3/26, 10.5.1/8]
    erratum: not-intermediate-used-twice
    note: The manual says that a file that is mentioned as a prerequisite cannot be intermediate. GNU make deletes it if a later pattern of the same rule gives the same name.
    makefile: |
      all: one.end
      %.end: one.mid %.mid ; @echo '$@ from $^'
      %.mid: ; @touch $@
    expect:
      stdout: |
        one.end from one.mid
      files: {one.mid: ""}
    gnu:
      stdout: |
        one.end from one.mid
        rm one.mid
      files: {}
      absent: [one.mid]
