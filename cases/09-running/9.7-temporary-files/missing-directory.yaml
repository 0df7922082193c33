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
