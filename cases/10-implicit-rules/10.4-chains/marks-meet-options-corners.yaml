section: 10.4
rule: >-
  The options treat a secondary file as intermediate, and a file under `.NOTINTERMEDIATE` as ordinary.
cases:
  - name: old-link
    cites: [9.8/62, 9.8/63, 10.4/14, 10.5.1/8, 10.4/6, 9.2/8, 4.2/15]
    rule: '`-o` on a missing intermediate file keeps what depends on it from being remade.'
    section: 9.8
    erratum: old-intermediate-looked-through
    note: >-
      The manual remakes nothing on account of a file that `-o` names. If that file is intermediate, GNU
      make still remakes what depends on it when its source is newer.
    makefile: |
      %.out: %.mid ; @echo out
      %.mid: %.in ; @echo mid
    files:
      x.out: {age: 20}
      x.in: {age: 10}
    steps:
      - args: [-o, x.mid, x.out]
        expect:
          stdout: |
            make: 'x.out' is up to date.
        gnu:
          stdout: |
            out
      - args: [x.out]
        expect:
          stdout: |
            mid
            out

  - name: old-source
    cites: [9.8/62, 9.8/63, 10.4/15, 10.5.1/8, 8.13/12, 9.2/8, 4.2/15]
    rule: A source that `-o` names is not deleted.
    section: 9.8
    erratum: existing-file-removed
    note: >-
      The manual has `-o` only treat a file as very old. Since 4.4, GNU make deletes the file if only an
      implicit rule uses it.
    makefile: |
      $(info read)
      %.out: %.in ; @echo out
    files:
      x.out: {age: 20}
      x.in: {age: 10}
    args: [-o, x.in, x.out]
    expect:
      stdout: |
        read
        make: 'x.out' is up to date.
      files: {x.in: ""}
    gnu:
      stdout: |
        read
        make: 'x.out' is up to date.
        rm x.in
      files: {}
      absent: [x.in]

  - name: old-secondary-file
    cites: [9.8/62, 9.8/63, 10.5.1/8, 4.9/18, 10.4/6, 9.2/8, 4.2/15]
    rule: '`-o` on a secondary file keeps what depends on it from being remade.'
    section: 9.8
    erratum: old-intermediate-looked-through
    makefile: |
      .SECONDARY: x.mid
      %.out: %.mid ; @echo out
      %.mid: %.in ; @echo mid
    files:
      x.out: {age: 30}
      x.mid: {age: 20}
      x.in: {age: 10}
    steps:
      - args: [-o, x.mid, x.out]
        expect:
          stdout: |
            make: 'x.out' is up to date.
        gnu:
          stdout: |
            out
      - args: [x.out]
        expect:
          stdout: |
            mid
            out
