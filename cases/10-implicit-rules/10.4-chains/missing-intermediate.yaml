section: 10.4
rule: A missing intermediate file is made only when its dependent has to be remade for another reason.
cases:
  - name: source-decides
    cites: [10.4/11, 10.4/13, 10.4/14, 10.4/17, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15, 10.4/15, 10.4/7]
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files: {n.z: {age: 30}, n.x: {age: 50}}
    steps:
      - args: [n.z]
        expect:
          stdout: |
            make: 'n.z' is up to date.
      - age: {n.x: 10}
        args: [n.z]
        expect:
          stdout: |
            n.k
            n.z
            rm {{any}}n.k
  - name: other-prerequisite-is-newer
    cites: [10.4/14, 10.4/15, 10.4/17, 10.5.3/12, 10.5.1/8, 10.4/6, 4.2/15, 10.4/7]
    makefile: |
      n.z: head
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
    files: {n.z: {age: 30}, n.x: {age: 50}, head: {age: 10}}
    expect:
      stdout: |
        n.k
        n.z
        rm {{any}}n.k
  - name: made-after-ordinary-prerequisites
    basis: quirk
    note: GNU make happens to make the intermediate file after a later prerequisite, and no makefile relies on that order.
    makefile: |
      n.z: head
      head: ; @echo $@
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
    files: {n.z: {age: 30}, n.x: {age: 50}}
    expect:
      stdout: |
        head
        n.k
        n.z
        rm n.k
  - name: always-make
    cites: [9.8/4, 10.4/15, 10.4/17, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 10.4/7]
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files: {n.z: {age: 30}, n.x: {age: 50}}
    args: [-B, n.z]
    expect:
      stdout: |
        n.k
        n.z
        rm {{any}}n.k
  - name: what-if
    cites: [9.8/118, 10.4/13, 10.4/17, 10.5.3/12, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15, 10.4/15, 10.4/7]
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files: {n.z: {age: 30}, n.x: {age: 50}}
    args: [-W, n.x, n.z]
    expect:
      stdout: |
        n.k
        n.z
        rm {{any}}n.k
  - name: question
    cites: [10.4/13, 10.4/14, 9.3/22, 9/9, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15, 10.4/7]
    since: 4.1
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files: {n.z: {age: 30}, n.x: {age: 50}}
    steps:
      - args: [-q, n.z]
        expect: {}
      - age: {n.x: 10}
        args: [-q, n.z]
        expect:
          status: 1
          exact: [status]
  - name: dry-run-shows-deletion
    basis: observed
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files: {n.z: {age: 30}, n.x: {age: 10}}
    args: [-n, n.z]
    expect:
      stdout: |
        echo n.k; touch n.k
        echo n.z
        rm n.k
  - name: touch-keeps-the-link
    cites: [10.4/15, 10.4/16, 9.3/18, 10.5.3/12, 10.5.1/8, 10.4/17, 10.4/6, 9.3/19, 9.2/8, 4.2/15, 10.4/7]
    rule: An intermediate file that `-t` creates is deleted like any other.
    erratum: touch-keeps-intermediate
    note: The manual says that an intermediate file which did not exist before make does not exist afterwards. Under `-t`, GNU make leaves the empty file that it has created.
    makefile: |
      %.z: %.k ; @echo $@
      %.k: %.x ; @echo $@; touch $@
      unused:
    files: {n.z: {age: 30}, n.x: {age: 10}}
    args: [-t, n.z]
    expect:
      stdout: |
        touch n.k
        touch n.z
        rm {{any}}n.k
      absent: [n.k]
    gnu:
      stdout: |
        touch n.k
        touch n.z
      files: {n.k: ""}
      absent: []
    writes: [n.z]
