section: 10.4
rule: Files named or matched by the prerequisites of .NOTINTERMEDIATE, or all files when it has none, are not intermediate.
cases:
  - name: by-name
    cites: [10.4/12, 10.4/22, 10.5.3/12, 10.5.1/8, 3.3/1, 10.4/6, 9.2/8, 4.2/15]
    since: 3.82
    makefile: |
      include rules.mk
      .NOTINTERMEDIATE: n.k
      unused:
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    args: [n.z]
    expect:
      stdout: |
        n.k
        n.z
      files: {n.k: ""}
  - name: by-pattern
    cites: [10.4/12, 10.4/23, 10.5.3/12, 10.5.1/8, 3.3/1, 10.4/6, 9.2/8, 4.2/15]
    since: 4.4
    makefile: |
      include rules.mk
      .NOTINTERMEDIATE: %.k
      unused:
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    args: [n.z]
    expect:
      stdout: |
        n.k
        n.z
      files: {n.k: ""}
  - name: every-file
    cites: [10.4/12, 10.4/24, 10.5.3/12, 10.5.1/8, 3.3/1, 10.4/6, 9.2/8, 4.2/15]
    since: 4.4.1
    makefile: |
      include rules.mk
      .NOTINTERMEDIATE:
      unused:
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    args: [n.z]
    expect:
      stdout: |
        n.k
        n.z
      files: {n.k: ""}
  - name: other-files-are-unaffected
    cites: [10.4/15, 10.4/17, 10.4/22, 10.4/23, 10.5.3/12, 10.5.1/8, 3.3/1, 10.4/6, 9.2/8, 10.4/7]
    makefile: |
      include rules.mk
      .NOTINTERMEDIATE: n.k %.q
      unused:
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
      m.x: ""
    args: [m.z]
    expect:
      stdout: |
        m.k
        m.z
        rm {{any}}m.k
  - name: conflict-with-intermediate
    basis: quirk
    note: The makefile gives one file two opposite marks, and nothing relies on the error.
    since: 4.4
    makefile: |
      include rules.mk
      .NOTINTERMEDIATE: n.k
      .INTERMEDIATE: n.k
      unused:
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    steps:
      - args: [n.z]
        expect:
          stderr: |
            make: *** n.k cannot be both .NOTINTERMEDIATE and .INTERMEDIATE.  Stop.
          status: 2
          stderr_has: [n.k]
      - makefile: |
          include rules.mk
          .NOTINTERMEDIATE: n.k
          unused:
        args: [n.z]
        expect:
          stdout: |
            n.k
            n.z
        writes: [n.k]
  - name: needed-by-two-links
    cites: [10.4/12, 10.4/23, 10.5.1/8, 10.4/6]
    erratum: not-intermediate-used-twice
    note: >-
      The manual says that a file that matches a pattern of .NOTINTERMEDIATE is never intermediate, so a
      missing one is remade. GNU make treats it as intermediate when two rules of the chain need it.
    makefile: |
      all: n.end
      	@echo all
      %.end: %.half %.mid
      	@echo end
      %.half: %.mid
      	@echo half
      %.mid:
      	@echo mid
      .NOTINTERMEDIATE: %.mid
    files: {n.end: ""}
    expect:
      stdout: |
        mid
        half
        end
        all
    gnu:
      stdout: |
        all
