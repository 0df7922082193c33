section: 3.3
rule: Each `-I-` forgets the include directories so far, and one that is given after it counts.
cases:
  - name: directory-given-again
    cites: [3.3/16, 9.8/44, 3.3/25]
    erratum: repeated-include-directory
    note: The manual has `-I-` discard the directories up to that point. GNU make ignores a later `-I` that repeats one of them, so the directory stays lost.
    makefile: |
      -include part.mk
      all: ; @echo '[$(v)]'
    files: {lib/part.mk: "v = found\n"}
    args: [-Ilib, -I-, -Ilib]
    expect:
      stdout: |
        [found]
    gnu:
      stdout: |
        []
  - name: second-dash
    cites: [3.3/20, 9.8/44, 3.3/25, 6.5/12]
    erratum: repeated-include-directory
    makefile: |
      -include part.mk
      all: ; @echo '[$(v)]'
    files: {lib/part.mk: "v = found\n"}
    args: [-I-, -Ilib, -I-]
    expect:
      stdout: |
        []
    gnu:
      stdout: |
        [found]
