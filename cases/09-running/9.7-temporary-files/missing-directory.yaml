section: 9.7
rule: The temporary directory must exist already; make fails and does not create it.
cases:
  - name: make-tmpdir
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
        stdin: |
          all: ; @echo piped
        args: [-f, "-"]
        expect:
          stdout: |
            piped
      - env: {MAKE_TMPDIR: "{{dir}}/gone"}
        stdin: |
          all: ; @echo piped
        args: [-f, "-"]
        expect:
          stderr: |
            {{any}}
          status: 2
          absent: [gone]
        gnu:
          stdout: |
            piped
          stderr: |
            make: MAKE_TMPDIR value {{dir}}/gone: No such file or directory
          status: 0
  - name: not-a-directory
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
      - args: [-f, "-"]
        files: {folder: {dir: true}}
        stdin: |
          all: ; @echo piped
        env: {TMPDIR: "{{dir}}/folder"}
        expect:
          stdout: |
            piped
      - args: [-f, "-"]
        stdin: |
          all: ; @echo piped
        env: {TMPDIR: "{{dir}}/plain"}
        expect:
          stderr: |
            {{any}}
          status: 2
        gnu:
          stdout: |
            piped
          stderr: |
            make: TMPDIR value {{dir}}/plain: not a directory
            make: using default temporary directory '/tmp'
          status: 0
