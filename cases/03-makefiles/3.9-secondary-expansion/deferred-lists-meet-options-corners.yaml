section: 3.9
rule: >-
  A prerequisite from the second expansion counts as one that was written out, under every option and mark.
cases:
  - name: list-of-phony
    cites: [4.9/3, 4.9/26, 8.13/12, 4.9/2]
    rule: The prerequisites of `.PHONY` get a second expansion like any others.
    section: 4.9
    erratum: special-target-not-expanded-again
    note: >-
      The manual expands all prerequisite lists a second time. Since 4.4, GNU make does not expand that of a
      special target.
    makefile: |
      $(info read)
      .SECONDEXPANSION:
      v = out
      .PHONY: $$(v)
      out: ; @echo out
    files: {out: {age: 10}}
    expect:
      stdout: |
        read
        out
    gnu:
      stdout: |
        read
        make: 'out' is up to date.

  - name: list-of-secondary
    cites: [4.9/23, 4.9/26, 8.13/12, 4.2/15, 4.9/18]
    rule: The prerequisites of `.SECONDARY` get a second expansion like any others.
    section: 4.9
    erratum: special-target-not-expanded-again
    makefile: |
      $(info read)
      .SECONDEXPANSION:
      v = mid
      .SECONDARY: $$(v)
      out: mid ; @echo out
      mid: in ; @echo mid
    files:
      in: {age: 20}
      out: {age: 10}
    expect:
      stdout: |
        read
        make: 'out' is up to date.
    gnu:
      stdout: |
        read
        mid
        out
