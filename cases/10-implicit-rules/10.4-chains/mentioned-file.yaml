section: 10.4
rule: A file that the makefile names as a target or prerequisite is not intermediate.
cases:
  - name: as-target
    cites: [10.4/4, 10.4/12, 10.4/20, 10.5.3/12, 10.5.1/8, 3.2/10, 9.2/8, 4.2/15, 3.2/11, 3.2/12]
    makefile: |
      n.k:
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    args: [-f, rules.mk, -f, Makefile, n.z]
    expect:
      stdout: |
        n.k
        n.z
      files: {n.k: ""}
  - name: as-own-prerequisite
    cites: [10.4/4, 10.4/12, 10.4/20, 10.5.3/12, 10.5.1/8, 3.2/10, 9.2/8, 4.2/15, 3.2/11, 3.2/12]
    makefile: |
      n.z: n.k
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    args: [-f, rules.mk, -f, Makefile, n.z]
    expect:
      stdout: |
        n.k
        n.z
      files: {n.k: ""}
  - name: as-unrelated-prerequisite
    cites: [10.4/4, 10.4/12, 10.4/20, 10.5.3/12, 10.5.1/8, 3.2/10, 9.2/8, 4.2/15, 3.2/11, 3.2/12]
    since: 3.82
    makefile: |
      other: n.k
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    args: [-f, rules.mk, -f, Makefile, n.z]
    expect:
      stdout: |
        n.k
        n.z
      files: {n.k: ""}
  - name: as-fixed-prerequisite-of-a-pattern-rule
    cites: [10.4/20, 10.5.1/11, 10.5.3/12, 3.2/10, 10.4/6, 9.2/8, 10.5.1/8, 3.2/11, 3.2/12, 10.8/23, 10.8/24]
    since: 4.4
    makefile: |
      %.q: n.k ; @echo $@
    files:
      rules.mk: |
        %.z: %.k ; @echo $@
        %.k: %.x ; @echo $@; touch $@
      n.z: {age: 30}
      n.x: {age: 50}
    args: [-f, rules.mk, -f, Makefile, m.q]
    expect:
      stdout: |
        n.k
        m.q
      files: {n.k: ""}
