section: 9.7
rule: Without MAKE_TMPDIR and TMPDIR, temporary files go to `/tmp`.
cases:
  - name: makefile-from-standard-input
    basis: observed
    args: [-f, "-"]
    env: {TMPDIR: ""}
    stdin: |
      all: ; @echo $(dir $(MAKEFILE_LIST))
    expect:
      stdout: |
        /tmp/
