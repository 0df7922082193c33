section: 10.2
rule: A missing file is checked out of its RCS file by CO with COFLAGS, and an existing one never is.
cases:
  - name: beside
    cites: [10.2/57, 10.2/58, 10.3/24, 10.3/43, 9.8/85, 10.5.2/4, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {"doc,v": ""}
    args: [-s, "CO=echo CO", COFLAGS=coflags, doc]
    expect:
      stdout: |
        CO coflags doc,v{{any}}
  - name: in-rcs-directory
    cites: [10.2/57, 10.5.2/4, 9.8/85, 10.3/2, 9.2/8, 10.2/58]
    makefile: |
      unused:
    files: {"RCS/doc,v": ""}
    args: [-s, "CO=echo CO", doc]
    expect:
      stdout: |
        CO RCS/doc,v{{any}}
  - name: without-suffix
    basis: quirk
    note: The manual names only RCS files that end in `,v`, and no makefile relies on this further rule.
    makefile: |
      unused:
    files: {RCS/doc: ""}
    args: [-s, "CO=echo CO", doc]
    expect:
      stdout: |
        CO RCS/doc doc
  - name: in-subdirectory
    cites: [10.5.2/4, 10.5.2/5, 10.5.4/8, 9.8/85, 10.3/2, 9.2/8, 10.2/57, 10.2/58]
    makefile: |
      unused:
    files: {"sub/RCS/n.c,v": ""}
    args: [-s, "CO=echo CO", sub/n.c]
    expect:
      stdout: |
        CO sub/RCS/n.c,v{{any}}
  - name: existing-file-is-kept
    cites: [10.2/59, 10.3/2]
    makefile: |
      all: doc ; @echo done
    files: {doc: {age: 50}, "doc,v": {age: 10}}
    args: ["CO=echo CO"]
    expect:
      stdout: |
        done
  - name: rcs-file-is-not-generated
    cites: [10.2/60, 10.5.5/15, 9.6/10, 9.2/8, 10.5.1/8]
    makefile: |
      %,v: %.seed ; @echo no
      unused:
    files: {doc.seed: ""}
    steps:
      - args: [doc]
        expect:
          stderr: |
            make: *** No rule to make target 'doc'.  Stop.
          status: 2
          stderr_has: [doc]
      - args: ["doc,v"]
        expect:
          stdout: |
            no
  - name: runs-under-dry-run
    basis: quirk
    note: GNU make's recipe for RCS happens to start with `+`, which the manual does not say.
    makefile: |
      unused:
    files: {"doc,v": ""}
    args: [-n, "CO=echo CO", doc]
    expect:
      stdout: |
        echo CO {{any}}doc,v doc
        CO doc,v doc
