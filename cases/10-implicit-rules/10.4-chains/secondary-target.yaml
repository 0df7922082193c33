section: 10.4
rule: A prerequisite of .SECONDARY is intermediate, but is never deleted.
cases:
  - name: kept-and-not-missed
    cites: [10.4/25, 10.4/26, 10.4/27, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15, 10.4/13, 10.4/14]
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
    cites: [10.4/14, 10.4/26, 10.4/27, 4.2/15, 4.3/2, 10.4/13]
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
    cites: [4.9/25, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 10.4/28]
    section: 4.9
    rule: A `.SECONDARY` without prerequisites keeps every link of a chain, wherever it stands.
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.j ; @touch $@
      %.j: %.x ; @touch $@
      .SECONDARY:
    files:
      n.x: {age: 50}
    args: [n.z]
    expect:
      stdout: |
        n.z
      files: {n.j: "", n.k: ""}
  - name: pattern-has-no-effect
    rule: A pattern among the prerequisites of `.SECONDARY` has no effect.
    basis: quirk
    note: A makefile that writes this wants the files kept, so none relies on their deletion.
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
    cites: [4.9/10, 4.9/12, 10.4/15, 10.4/17, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 10.4/7, 10.4/28]
    section: 4.9
    rule: A pattern of `.PRECIOUS` keeps the intermediate file of that rule, and not the others of the chain.
    makefile: |
      .PRECIOUS: %.k
      %.z: %.k ; @echo $@
      %.k: %.j ; @touch $@
      %.j: %.x ; @touch $@
    files:
      n.x: {age: 50}
    args: [n.z]
    expect:
      stdout: |
        n.z
        rm {{any}}n.j
      files: {n.k: ""}
      absent: [n.j]
