section: 11.1
rule: A member can be a prerequisite, and the automatic lists then give the member's name alone.
cases:
  - name: lists
    cites: [10.5.3/22, 10.5.3/27, 10.5.3/29, 10.5.3/31, 10.5.3/20, 8.2/39, 10.5.3/21, 10.5.3/26, 11.1/1]
    section: 10.5.3
    makefile: |
      out: box.a(a.o) box.a(b.o) box.a(a.o) ; @echo '$^ / $+ / $(sort $?)'
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1700000000  0     0     644     2         `
        x
    expect:
      stdout: |
        a.o b.o / a.o b.o a.o / a.o b.o
  - name: first-prerequisite-keeps-the-archive
    basis: observed
    makefile: |
      out: box.a(a.o) ; @echo '$<'
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1700000000  0     0     644     2         `
        x
    expect:
      stdout: |
        box.a(a.o)
  - name: date-of-the-member-counts
    cites: [11.1/1, 11.1/2, 4.2/14, 4.2/15]
    makefile: |
      out: box.a(b.o) ; @echo rebuilt
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1700000000  0     0     644     2         `
        x
      out: {age: 50}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - age: {out: 1000000000}
        expect:
          stdout: |
            rebuilt
  - name: missing-member
    cites: [11.1/1, 11.1/2, B/19, 9.6/10, 9/7]
    makefile: |
      out: box.a(gone.o) ; @echo rebuilt
    files:
      box.a: |
        !<arch>
        a.o/            1000000000  0     0     644     2         `
        x
        b.o/            1700000000  0     0     644     2         `
        x
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'box.a(gone.o)', needed by 'out'.  Stop.
          status: 2
          stderr_has: ["box.a(gone.o)"]
      - makefile: |
          out: box.a(a.o) ; @echo rebuilt
        expect:
          stdout: |
            rebuilt
