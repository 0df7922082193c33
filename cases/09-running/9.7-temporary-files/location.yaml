section: 9.7
rule: Temporary files go to MAKE_TMPDIR, or else to TMPDIR, and a makefile cannot move them.
cites: [9.7/3, 13.1.1/1, 5.4/3, 9.8/52, 13.1/3]
cases:
  - name: make-tmpdir-wins
    basis: quirk
    note: A make need not copy standard input to a file, so nothing relies on finding that copy.
    since: 4.4
    files: {mine: {dir: true}, std: {dir: true}}
    stdin: |
      all: ; @:
      -include probe
      probe: ; @for d in mine std; do if [ -n "`ls -A $$d`" ]; then echo $$d; fi; done
    env: {MAKE_TMPDIR: "{{dir}}/mine", TMPDIR: "{{dir}}/std"}
    args: [-f, "-"]
    expect:
      stdout: |
        mine
  - name: tmpdir
    basis: quirk
    note: A make need not copy standard input to a file, so nothing relies on finding that copy.
    files: {mine: {dir: true}, std: {dir: true}}
    stdin: |
      all: ; @:
      -include probe
      probe: ; @for d in mine std; do if [ -n "`ls -A $$d`" ]; then echo $$d; fi; done
    env: {TMPDIR: "{{dir}}/std"}
    args: [-f, "-"]
    expect:
      stdout: |
        std
  - name: not-from-the-makefile
    basis: quirk
    note: A make need not copy standard input to a file, so nothing relies on finding that copy.
    files:
      mine: {dir: true}
      std: {dir: true}
      first.mk: |
        export MAKE_TMPDIR = {{dir}}/mine
    stdin: |
      all: ; @:
      -include probe
      probe: ; @for d in mine std; do if [ -n "`ls -A $$d`" ]; then echo $$d; fi; done
    env: {TMPDIR: "{{dir}}/std"}
    args: [-f, first.mk, -f, "-"]
    expect:
      stdout: |
        std
  - name: jobserver-pipe
    note: The named pipe of the jobserver is the one temporary file that the manual says make creates.
    since: 4.4
    makefile: |
      all: ; @[ -p mine/* ] && echo found
    files: {mine: {dir: true}, std: {dir: true}}
    stdin: |
      all: ; @:
      -include probe
      probe: ; @for d in mine std; do if [ -n "`ls -A $$d`" ]; then echo $$d; fi; done
    env: {MAKE_TMPDIR: "{{dir}}/mine"}
    args: [-j2]
    expect:
      stdout: |
        found
  - name: removed-at-the-end
    basis: quirk
    note: A make need not copy standard input to a file, so nothing relies on finding that copy.
    files:
      mine: {dir: true}
      std: {dir: true}
      look.mk: |
        all: ; @echo "[`ls -A std`]"
    steps:
      - stdin: |
          all: ; @:
          -include probe
          probe: ; @for d in mine std; do if [ -n "`ls -A $$d`" ]; then echo $$d; fi; done
        env: {TMPDIR: "{{dir}}/std"}
        args: [-f, "-"]
        expect:
          stdout: |
            std
      - args: [-f, look.mk]
        expect:
          stdout: |
            []
