section: 9.7
rule: Without MAKE_TMPDIR and TMPDIR, temporary files go to `/tmp`.
basis: quirk
cases:
  - name: makefile-from-standard-input
    note: A make need not copy standard input to a file, so nothing relies on finding that copy.
    args: [-f, "-"]
    env: {TMPDIR: ""}
    stdin: |
      all: ; @echo $(dir $(MAKEFILE_LIST))
    expect:
      stdout: |
        /tmp/
