section: 10.4
rule: Files named or matched by the prerequisites of .NOTINTERMEDIATE, or all files when it has none, are not intermediate.
cases:
  - name: by-name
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
    since: 4.4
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
        rm m.k
  - name: conflict-with-intermediate
    basis: observed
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
    args: [n.z]
    expect:
      stderr: |
        make: *** n.k cannot be both .NOTINTERMEDIATE and .INTERMEDIATE.  Stop.
      status: 2
      stderr_has: [n.k]
