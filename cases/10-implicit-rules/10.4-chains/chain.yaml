section: 10.4
rule: A missing, unmentioned file can link two implicit rules; it is made, used and then deleted.
cases:
  - name: deletion-is-reported
    cites: [10.4/6, 10.4/7, 10.4/15, 10.4/17, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8]
    makefile: |
      %.z: %.y1 ; @echo $@; cp $< $@
      %.y1: %.x ; @echo $@; cp $< $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
    args: [n.z]
    expect:
      stdout: |
        n.y1
        n.z
        rm {{any}}n.y1
      files:
        n.z: |
          text
      absent: [n.y1]
  - name: silent-deletion
    basis: observed
    makefile: |
      %.z: %.y1 ; @echo $@; cp $< $@
      %.y1: %.x ; @echo $@; cp $< $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
    args: [-s, n.z]
    expect:
      stdout: |
        n.y1
        n.z
      absent: [n.y1]
    writes: [n.z]
  - name: deleted-after-all-goals
    basis: observed
    makefile: |
      %.z: %.y1 ; @touch $@
      %.y1: %.x ; @touch $@
      last: ; @ls n.y1
    files:
      n.x:
        text: |
          text
        age: 30
    args: [n.z, last]
    expect:
      stdout: |
        n.y1
        rm n.y1
    writes: [n.z]
  - name: existing-link-is-kept
    cites: [10.4/4, 10.4/5, 10.4/10, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 4.2/15]
    makefile: |
      %.z: %.y1 ; @echo $@; cp $< $@
      %.y1: %.x ; @echo $@; cp $< $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
      n.y1: {age: 50}
    args: [n.z]
    expect:
      stdout: |
        n.y1
        n.z
      files:
        n.y1: |
          text
    writes: [n.z]
  - name: link-named-as-goal-is-kept
    note: '10.4 deletes a file that is no longer needed, and the user has asked for this one.'
    basis: observed
    makefile: |
      %.z: %.y1 ; @echo $@; cp $< $@
      %.y1: %.x ; @echo $@; cp $< $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
    args: [n.z, n.y1]
    expect:
      stdout: |
        n.y1
        n.z
        make: 'n.y1' is up to date.
      files:
        n.y1: |
          text
    writes: [n.z]
  - name: three-rules
    cites: [10.4/1, 10.4/16, 10.4/17, 10.4/28, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 10.4/15, 10.4/6, 10.4/7]
    makefile: |
      %.z: %.b ; @cp $< $@
      %.b: %.k ; @cp $< $@
      %.k: %.x ; @cp $< $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
    args: [n.z]
    expect:
      stdout: |
        rm {{any}}
        {{lines}}
      files:
        n.z: |
          text
      absent: [n.b, n.k]
  - name: shared-link-is-made-once
    cites: [10.4/8, 10.4/9, 10.4/15, 10.4/17, 10.5.3/12, 10.5.1/8, 9.2/8, 9.2/9, 10.4/6, 10.4/7]
    makefile: |
      %.z: %.k ; @echo $@
      %.q: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
    args: [n.z, n.q]
    expect:
      stdout: |
        n.k
        n.z
        n.q
        rm {{any}}n.k
  - name: deleted-after-a-failure
    cites: [10.4/15, 10.4/16, 10.4/17, 10.5.3/12, 10.5.1/8, 9.6/1, 10.4/6, 9.2/8, 5.5/3, 9/8, 10.4/7]
    makefile: |
      %.z: %.k ; @exit 1
      %.k: %.x ; @touch $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
    steps:
      - args: [n.z]
        expect:
          stdout: |
            rm {{any}}n.k
          stderr: |
            make: *** [Makefile:1: n.z] Error 1
          status: 2
          absent: [n.k]
      - makefile: |
          %.z: %.k ; @echo $@
          %.k: %.x ; @touch $@
          unused:
        args: [n.z]
        expect:
          stdout: |
            n.z
            rm {{any}}n.k
  - name: link-never-written
    basis: observed
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@
      unused:
    files:
      n.x:
        text: |
          text
        age: 30
    args: [n.z]
    expect:
      stdout: |
        n.k
        n.z
      exact: [stderr]
