section: 10.4
rule: A prerequisite of .SECONDARY is intermediate, but is never deleted.
cases:
  - name: kept-and-not-missed
    makefile: |
      .SECONDARY: n.k
      %.z: %.k ; @echo $@; touch $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files: {n.x: {age: 50}}
    steps:
      - args: [n.z]
        expect:
          stdout: |
            n.k
            n.z
          files: {n.k: ""}
        writes: [n.z]
      - remove: [n.k]
        args: [n.z]
        expect:
          stdout: |
            make: 'n.z' is up to date.
  - name: explicit-rule
    makefile: |
      out: mid ; @echo out
      mid: n.x ; @echo mid
      .SECONDARY: mid
    files: {n.x: {age: 50}, out: {age: 30}}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - age: {n.x: 10}
        expect:
          stdout: |
            mid
            out
  - name: without-prerequisites
    section: 4.9
    makefile: |
      .SECONDARY:
      %.z: %.k ; @echo $@
      %.k: %.x ; @touch $@
      unused:
    files: {n.x: {age: 50}}
    args: [n.z]
    expect:
      stdout: |
        n.z
      files: {n.k: ""}
  - name: pattern-has-no-effect
    basis: observed
    makefile: |
      .SECONDARY: %.k
      %.z: %.k ; @echo $@
      %.k: %.x ; @touch $@
      unused:
    files: {n.x: {age: 50}}
    args: [n.z]
    expect:
      stdout: |
        n.z
        rm n.k
  - name: precious-pattern-keeps-it-too
    section: 4.9
    makefile: |
      .PRECIOUS: %.k
      %.z: %.k ; @echo $@
      %.k: %.x ; @touch $@
      unused:
    files: {n.x: {age: 50}}
    args: [n.z]
    expect:
      stdout: |
        n.z
      files: {n.k: ""}
