section: 11.1
rule: The name ARCHIVE(MEMBER) stands for a member, whose time is the date stored in the archive.
cases:
  - name: missing-archive
    cites: [11.1/1, 11.1/2, 4.2/15, 10.5.3/16]
    makefile: |
      box.a(m.o): m.o ; @echo update $% in $@
    files: {m.o: {age: 50}}
    expect:
      stdout: |
        update m.o in box.a
  - name: missing-member
    cites: [11.1/1, 11.1/2, 4.2/15, 10.5.3/16]
    makefile: |
      box.a(m.o): m.o ; @echo update $% in $@
    files:
      m.o: {age: 50}
      box.a: |
        !<arch>
        other.o/        1700000000  0     0     644     2         `
        x
    expect:
      stdout: |
        update m.o in box.a
  - name: old-member-in-fresh-archive
    cites: [11.1/1, 4.2/3, 4.2/15, 10.5.3/16]
    makefile: |
      box.a(m.o): m.o ; @echo update $% in $@
    files:
      m.o: {age: 50}
      box.a: |
        !<arch>
        m.o/            1000000000  0     0     644     2         `
        x
    expect:
      stdout: |
        update m.o in box.a
  - name: fresh-member
    cites: [11.1/1, 4.2/3, 4.2/15, 10.5.3/16]
    makefile: |
      box.a(m.o): m.o ; @echo update $% in $@
    files:
      m.o: {age: 1000000000}
      box.a: |
        !<arch>
        m.o/            1700000000  0     0     644     2         `
        x
    steps:
      - expect:
          stdout: |
            make: 'box.a(m.o)' is up to date.
      - files: {m.o: ""}
        expect:
          stdout: |
            update m.o in box.a
  - name: any-archive-name
    cites: [11.1/2, 10.5.3/13, 10.5.3/15, 10.5.3/50]
    makefile: |
      sub/store(m.o): ; @echo $@ $(@D) $%
    files: {m.o: {age: 50}}
    expect:
      stdout: |
        sub/store sub m.o
  - name: real-ar
    cites: [11.1/1, 11.1/7, 4.2/15, 10.5.3/15, 10.5.3/13, 4.9/41]
    requires: [ar-dates]
    makefile: |
      box.a(m.o): m.o ; @echo add; ar crU $@ $%
    files: {m.o: {age: 50}}
    steps:
      - expect:
          stdout: |
            add
        writes: [box.a]
      - expect:
          stdout: |
            make: 'box.a(m.o)' is up to date.
