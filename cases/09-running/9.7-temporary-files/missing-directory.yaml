section: 9.7
rule: The temporary directory must exist already; make fails and does not create it.
cases:
  - name: make-tmpdir
    cites: [9.7/3, 9.7/7, 5.4/3]
    erratum: missing-tmpdir
    since: 4.4
    note: The manual says that make fails when the directory is missing. GNU make warns, picks another directory and succeeds.
    makefile: |
      all: ; @echo file
    steps:
      - expect:
          stdout: |
            file
      - env: {MAKE_TMPDIR: "{{dir}}/there"}
        files: {there: {dir: true}}
        args: [-j2, -O]
        expect:
          stdout: |
            file
      - env: {MAKE_TMPDIR: "{{dir}}/gone"}
        args: [-j2, -O]
        expect:
          stderr: |
            {{any}}
          status: 2
          absent: [gone]
        gnu:
          stdout: |
            file
          stderr: |
            make: MAKE_TMPDIR value {{dir}}/gone: No such file or directory
          status: 0
  - name: not-a-directory
    cites: [9.7/5, 9.7/7, 5.4/3]
    since: 4.4
    erratum: missing-tmpdir
    note: >-
      The manual says that make fails when the directory is not there. GNU make warns and uses /tmp.
    files: {plain: {age: 0}}
    steps:
      - makefile: |
          all: ; @echo file
        expect:
          stdout: |
            file
      - args: [-j2, -O]
        files: {folder: {dir: true}}
        env: {TMPDIR: "{{dir}}/folder"}
        expect:
          stdout: |
            file
      - args: [-j2, -O]
        env: {TMPDIR: "{{dir}}/plain"}
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu:
          stdout: |
            file
          stderr: |
            make: TMPDIR value {{dir}}/plain: not a directory
            make: using default temporary directory '/tmp'
          status: 0
