section: 10.2
rule: A file is extracted from its SCCS file by GET with GFLAGS.
cases:
  - name: beside
    cites: [10.2/61, 10.2/62, 10.3/25, 10.3/46, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {s.doc: ""}
    args: [-s, "GET=echo GET", GFLAGS=gflags, doc]
    expect:
      stdout: |
        GET gflags {{any}}s.doc{{any}}
  - name: in-sccs-directory
    cites: [10.2/61, 10.2/62, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {SCCS/s.doc: ""}
    args: [-s, "GET=echo GET", doc]
    expect:
      stdout: |
        GET {{any}}SCCS/s.doc{{any}}
  - name: newer-than-the-file
    cites: [10.2/61, 10.2/62, 4.2/15]
    makefile: |
      unused:
    files: {s.doc: {age: 10}, doc: {age: 50}}
    args: [-s, "GET=echo GET", doc]
    expect:
      stdout: |
        GET {{any}}s.doc
  - name: sccs-file-is-not-generated
    cites: [10.2/63, 10.5.1/8, 9.6/10, 9.2/8]
    makefile: |
      s.%: %.seed ; @echo no
      unused:
    files: {doc.seed: ""}
    steps:
      - args: [doc]
        expect:
          stderr: |
            make: *** No rule to make target 'doc'.  Stop.
          status: 2
          stderr_has: [doc]
      - args: [s.doc]
        expect:
          stdout: |
            no
