section: 9.7
rule: Temporary files go to MAKE_TMPDIR, or else to TMPDIR, and a makefile cannot move them.
basis: observed
cases:
  - name: make-tmpdir-wins
    since: 4.4
    note: A makefile read from standard input is what makes GNU make create a temporary file, which lasts until the makefiles have been remade.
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
    note: A makefile read from standard input is what makes GNU make create a temporary file, which lasts until the makefiles have been remade.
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
    note: A makefile read from standard input is what makes GNU make create a temporary file, which lasts until the makefiles have been remade.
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
    since: 4.4
    note: A makefile read from standard input is what makes GNU make create a temporary file, which lasts until the makefiles have been remade.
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
    note: A makefile read from standard input is what makes GNU make create a temporary file, which lasts until the makefiles have been remade.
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
