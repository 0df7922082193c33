section: 11.1
rule: Under -t the date of a member is updated inside the archive.
cases:
  - name: existing-member
    basis: observed
    makefile: |
      box.a(m.o): m.o ; @echo update
    files:
      m.o: {age: 50}
      box.a: |
        !<arch>
        m.o/            1000000000  0     0     644     2         `
        x
    steps:
      - args: [-t]
        expect:
          stdout: |
            touch box.a(m.o)
        writes: [box.a]
      - expect:
          stdout: |
            make: 'box.a(m.o)' is up to date.
  - name: missing-member
    basis: quirk
    note: GNU make cannot touch a member that does not exist, and nothing relies on that failure.
    makefile: |
      box.a(m.o): m.o ; @echo update
    files:
      m.o: {age: 50}
      box.a: |
        !<arch>
        other.o/        1000000000  0     0     644     2         `
        x
    steps:
      - args: [-t]
        expect:
          stdout: |
            touch box.a(m.o)
          stderr: |
            make: touch: Member 'm.o' does not exist in 'box.a'
          status: 2
          stderr_has: [m.o]
      - makefile: |
          box.a(other.o): m.o ; @echo update
        args: [-t]
        expect:
          stdout: |
            touch box.a(other.o)
        writes: [box.a]
  - name: missing-archive
    basis: quirk
    note: GNU make cannot touch a member that does not exist, and nothing relies on that failure.
    makefile: |
      box.a(m.o): m.o ; @echo update
    files: {m.o: {age: 50}}
    steps:
      - args: [-t]
        expect:
          stdout: |
            touch box.a(m.o)
          stderr: |
            make: touch: Archive 'box.a' does not exist
          status: 2
          stderr_has: [box.a]
      - files:
          box.a: |
            !<arch>
            m.o/            1000000000  0     0     644     2         `
            x
        args: [-t]
        expect:
          stdout: |
            touch box.a(m.o)
        writes: [box.a]
