section: 10.4
rule: Make deletes an intermediate file that it has created, and not one that was there before it ran.
cases:
  - name: named-by-old-file
    cites: [10.4/10, 10.4/15, 9.8/63, 10.5.3/12, 10.5.1/8, 9.8/62, 9.8/85, 4.3/7]
    erratum: existing-file-removed
    note: The manual has an intermediate file deleted if make created it. GNU make also deletes one that was there before, and that `-o` told it to leave alone.
    makefile: |
      all: n.out
      %.out: | %.mid ; @echo $@
    files: {n.mid: kept}
    args: [-s, -o, n.mid]
    expect:
      stdout: |
        n.out
      files: {n.mid: kept}
    gnu: {files: {}, absent: [n.mid]}
  - name: grouped-with-a-missing-target
    cites: [10.4/10, 10.4/15, 4.9/13, 4.10/19, 9.8/85]
    erratum: existing-file-removed
    makefile: |
      .INTERMEDIATE: two
      all: one two
      one two &: ; @echo group
    files: {two: kept}
    args: [-s]
    expect:
      stdout: |
        group
      files: {two: kept}
    gnu: {files: {}, absent: [two]}
