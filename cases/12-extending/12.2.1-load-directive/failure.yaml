section: 12.2.1
rule: When an object cannot be loaded, `load` stops make and `-load` says nothing.
since: 4.0
requires: [load]
cases:
  - name: missing-object
    cites: [12.2.1/6, 12.2.1/21, 12.2.1/22, 9/7]
    makefile: |
      load ./gone.so
      all: ; @echo ran
    steps:
      - expect:
          stderr: |
            Makefile:1: {{any}}gone.so{{any}}
            Makefile:1: *** gone.so: failed to load.  Stop.
          stderr_has: [gone.so]
          status: 2
      - files: {gone.so: ""}
        makefile: |
          -load ./gone.so
          all: ; @echo ran
        expect: {stdout: "ran\n"}

  - name: rule-for-the-object-comes-too-late
    cites: [12.2.1/6, 12.2.1/21, 12.2.1/22, 9/7]
    makefile: |
      load gone.so
      all: ; @echo ran
      gone.so: ; @echo never
    steps:
      - expect:
          stderr: |
            Makefile:1: {{any}}gone.so{{any}}
            Makefile:1: *** gone.so: failed to load.  Stop.
          stderr_has: [gone.so]
          status: 2
      - files: {gone.so: ""}
        makefile: |
          -load ./gone.so
          all: ; @echo ran
        expect: {stdout: "ran\n"}

  - name: optional-missing-object
    cites: [12.2.1/21, 12.2.1/22, 12.2.1/23, 12.2.1/20, 8.13/12, 8.13/14, 9/7]
    erratum: optional-load-missing-file
    note: >-
      The manual says that -load neither fails nor prints a message when the object does not load. If the
      file is missing and has no rule, GNU make stops because it cannot make it.
    makefile: |
      $(info read)
      -load gone.so
      all:
      	@echo '[$(.LOADED)]'
    expect:
      stdout: |
        read
        []
      exact: [stderr]
    gnu:
      stdout: |
        read
      stderr: |
        make: *** No rule to make target 'gone.so'.  Stop.
      status: 2

  - name: optional-file-that-is-no-object
    cites: [12.2.1/21, 12.2.1/22, 12.2.1/23, 12.2.1/20]
    makefile: |
      -load ./text.so
      all:
      	@echo '[$(.LOADED)]'
    files:
      text.so: |
        not an object
    expect:
      stdout: |
        []
      exact: [stderr]
