section: 8.7
rule: Whitespace may stand between the operator of `file` and the name.
since: 4.0
cases:
  - name: after-the-operator
    cites: [8.7/11, 8.7/12, 8.7/3, 8.7/5, 8.7/10, 8.7/15]
    makefile: |
      all:
      	@echo '[$(file > 	out,a)$(file >>  out,b)]'
    expect:
      stdout: |
        []
      files:
        out: |
          a
          b

  - name: name-ends-at-a-space
    erratum: file-name-cut-at-space
    rule: A space inside the file name is part of it.
    note: The manual writes to the file that the name gives. GNU make 4.4.1 drops what follows a space in the name, where earlier releases kept it.
    cites: [8.7/3, 8.7/5, 8.7/11, 8.7/14, 8.7/15]
    makefile: |
      all:
      	@echo '[$(file >two words,a)]'
    expect:
      stdout: |
        []
      files: {two words: "a\n"}
      absent: [two]
    gnu:
      files: {two: "a\n"}
      absent: [two words]

  - name: blank-after-the-name
    basis: quirk
    note: GNU make 4.4.1 drops a blank after the name, where earlier releases kept it.
    since: 4.4.1
    makefile: |
      all:
      	@echo '[$(file >out ,a)]'
    expect:
      stdout: |
        []
      files:
        out: |
          a
      absent: ["out "]

  - name: no-globbing
    cites: [8.7/11, 4.4.3/2, 8.7/3, 8.7/5, 8.7/15]
    makefile: |
      all:
      	@echo '[$(file >*.x,new)]'
    files: {a.x: old}
    expect:
      stdout: |
        []
      files:
        a.x: old
        "*.x": |
          new
