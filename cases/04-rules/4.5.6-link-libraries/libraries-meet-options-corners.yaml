section: 4.5.6
rule: >-
  The file that is found for `-lNAME` is a prerequisite like any other.
cases:
  - name: what-if-names-the-file
    cites: [4.5.6/5, 9.8/116, 10.5.3/18, 8.13/12, 4.2/15, 4.5.6/4]
    rule: '`-W` on the library that is found for `-lNAME` remakes the target.'
    section: 9.8
    erratum: library-ignores-old-and-new
    makefile: |
      $(info read)
      prog: -lown ; @echo link $<
    files:
      libown.a: {age: 20}
      prog: {age: 10}
    args: [-W, libown.a]
    expect:
      stdout: |
        read
        link libown.a
    gnu:
      stdout: |
        read
        make: 'prog' is up to date.

  - name: old-file-names-the-file
    cites: [4.5.6/5, 9.8/62, 10.5.3/18, 4.2/15, 4.5.6/4]
    rule: '`-o` on the library that is found for `-lNAME` keeps the target from being remade.'
    section: 9.8
    erratum: library-ignores-old-and-new
    note: >-
      The manual has `-o` and `-W` change the time of the file that they name. GNU make uses the real time
      of a file that it finds for `-lNAME`.
    makefile: |
      prog: -lown ; @echo link $<
    files:
      prog: {age: 20}
      libown.a: {age: 10}
    steps:
      - args: [-o, libown.a]
        expect:
          stdout: |
            make: 'prog' is up to date.
        gnu:
          stdout: |
            link libown.a
      - expect:
          stdout: |
            link libown.a
