section: 10.4
rule: A link of a chain is intermediate also when the recipe that makes it runs for another of its targets.
cases:
  - name: named-peer-comes-first
    basis: quirk
    note: Whether a file that an earlier recipe has already written is intermediate depends on when make searches, and no real makefile relies on it.
    since: 4.4.1
    makefile: |
      %.obj: %.gen ; @touch $@
      %.gen %.hdr: %.def ; @touch $*.gen $*.hdr
      all: k.hdr k.obj
    files: {k.def: ""}
    expect:
      stdout: |
        rm {{any}}k.gen
      files: {k.hdr: "", k.obj: ""}
      absent: [k.gen]
  - name: recipe-has-written-it-but-still-runs
    basis: quirk
    note: Whether a file that a running recipe has already written is intermediate depends on when make searches, and no real makefile relies on it.
    since: 4.4.1
    makefile: |
      %.obj: %.gen ; @touch $@
      %.gen %.hdr: %.def ; @touch $*.gen $*.hdr; echo >written; read line <needed
      all: k.hdr later
      later: pause .WAIT k.obj release
      pause: ; @read line <written
      release: ; @echo >needed
    files: {k.def: "", written: {fifo: true}, needed: {fifo: true}}
    args: [-j3]
    expect:
      stdout: |
        rm {{any}}k.gen
      files: {k.hdr: "", k.obj: ""}
      absent: [k.gen]
  - name: was-there-before
    cites: [10.4/4, 10.4/15, 10.5.3/12, 10.5.3/34, 10.5.1/8, 4.2/15]
    rule: A link that was there before make ran is kept, also when it is remade as a peer.
    erratum: existing-file-removed
    note: The manual has an intermediate file deleted if make created it. GNU make also deletes an existing link if a recipe remakes it as a peer before anything needs it.
    makefile: |
      %.obj: %.gen ; @touch $@
      %.gen %.hdr: %.def ; @touch $*.gen $*.hdr
      all: k.hdr k.obj
    files: {k.def: {age: 10}, k.gen: {age: 20}, k.hdr: {age: 20}}
    expect:
      files: {k.gen: "", k.obj: ""}
    gnu:
      stdout: |
        rm k.gen
      files: {k.obj: ""}
      absent: [k.gen]
    writes: [k.gen, k.hdr]
  - name: declared-in-a-group-and-there-before
    cites: [10.4/15, 4.10/19, 4.9/13, 4.2/15]
    since: 4.4.1
    rule: A grouped target that is declared intermediate is kept if it was there before make ran.
    makefile: |
      one two &: src ; @echo group; touch one two
      .INTERMEDIATE: two
    files: {src: {age: 10}, one: {age: 20}, two: {age: 20}}
    expect:
      stdout: |
        group
      files: {two: ""}
    writes: [one, two]
