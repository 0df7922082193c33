section: 10.4
rule: A name that only the second expansion of an unneeded target would give does not keep a file from being intermediate.
since: 4.4
cases:
  - name: target-is-not-needed
    basis: quirk
    note: The manual does not say whether a list that is never expanded mentions a file, and no makefile relies on it.
    makefile: |
      all: x.out
      .SECONDEXPANSION:
      name = x.mid
      unneeded: $$(name)
      %.out: %.mid ; @echo '$@ from $<'
      %.mid: ; @touch $@
    expect:
      stdout: |
        x.out from x.mid
        rm x.mid
      absent: [x.mid]
