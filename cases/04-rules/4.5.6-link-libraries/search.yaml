section: 4.5.6
rule: A prerequisite `-lNAME` stands for `libNAME.so`, or else `libNAME.a`, found by directory search.
cases:
  - name: shared-before-static
    cites: [4.5.6/2, 4.5.6/4, 4.5.6/5, 10.5.3/26, 10.5.3/31]
    requires: [elf]
    makefile: |
      app: -lquux -lzork ; @echo 'with $^'
    files:
      libquux.a: ""
      libquux.so: ""
      libzork.a: ""
    expect:
      stdout: |
        with libquux.so libzork.a

  - name: search-paths
    cites: [4.5.6/1, 4.5.6/4, 4.5.2/16, 10.5.3/26, 10.5.3/31, 4.5.1/3, 4.5.6/5]
    requires: [elf]
    makefile: |
      vpath %.a special
      VPATH = general
      app: -lquux -lzork ; @echo 'with $^'
    files:
      special/libquux.a: ""
      general/libquux.a: ""
      general/libzork.so: ""
    expect:
      stdout: |
        with special/libquux.a general/libzork.so

  - name: time-of-the-library-counts
    cites: [4.5.6/4, 4.5.6/5, 10.5.3/20, 4.2/15]
    makefile: |
      app: -lquux ; @echo 'with $?'
    files:
      app: {age: 20}
      libquux.a: {age: 30}
    steps:
      - expect:
          stdout: |
            make: 'app' is up to date.
      - files:
          libquux.a: ""
        expect:
          stdout: |
            with libquux.a

  - name: not-found
    cites: [4.5.6/4, B/19, 10.5.3/26, 9.6/10, 4.5.6/5]
    makefile: |
      app: -lquux ; @echo 'with $^'
    files:
      quux.a: ""
      libquux: ""
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target '-lquux', needed by 'app'.  Stop.
          status: 2
          stderr_has: [quux]
      - files: {libquux.a: ""}
        expect:
          stdout: |
            with libquux.a

  - name: earlier-folder-beats-earlier-pattern
    cites: [4.5.6/4, 4.5.6/8, 10.5.3/26, 10.5.3/31, 4.5.1/3, 4.5.6/5]
    erratum: library-directory-before-pattern
    note: The manual searches the directories for `libNAME.so`, and for `libNAME.a` only if that is not found. GNU make takes whichever is in the earliest directory, as a linker does. The case is named for GNU make's side.
    since: 3.82
    makefile: |
      .LIBPATTERNS = lib%.so lib%.a
      VPATH = one two
      app: -lquux -lzork ; @echo 'with $^'
    files:
      one/libquux.a: ""
      two/libquux.so: ""
      libzork.a: ""
      one/libzork.so: ""
    expect:
      stdout: |
        with two/libquux.so one/libzork.so
    gnu:
      stdout: |
        with one/libquux.a libzork.a

  - name: found-library-is-remade
    cites: [4.5.6/4, 4.5.6/5, 4.2/15, 4.3/2, 10.5.3/26, 10.5.3/12, 5.2/1]
    makefile: |
      app: -lquux ; @echo 'with $^'
      libquux.a: part ; touch $@
    files:
      libquux.a: {age: 20}
      part: {age: 10}
    expect:
      stdout: |
        touch libquux.a
        with libquux.a
    writes: [libquux.a]
