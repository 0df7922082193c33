section: 5.5
rule: >-
  What becomes of a target whose recipe fails does not depend on the order of the run.
cases:
  - name: ignore-errors-deletes-nothing
    cites: [5.5/11, 5.5/14, 10.5.3/12, 4.9/27]
    rule: Under `-i`, `.DELETE_ON_ERROR` deletes nothing.
    makefile: |
      .DELETE_ON_ERROR:
      out: ; @touch $@; exit 1
    args: [-i]
    expect:
      stderr: |
        make: [Makefile:2: out] Error 1 (ignored)
      files: {out: ""}

  - name: each-failure-in-parallel
    cites: [4.9/27, 5.5/18, 5.6/9, 10.5.3/12, 9.5/1, 9/8, 4.3/2]
    rule: Under `-j -k`, `.DELETE_ON_ERROR` deletes each failed target that is not precious.
    makefile: |
      .DELETE_ON_ERROR:
      .PRECIOUS: b
      all: a b
      a b: ; @touch $@; exit $(s)
    steps:
      - args: [-k, -j2, s=1]
        expect:
          stderr: |
            make: *** [Makefile:4: a] Error 1
            make: *** Deleting file 'a'
            make: *** [Makefile:4: b] Error 1
            make: Target 'all' not remade because of errors.
          status: 2
          files: {b: ""}
          absent: [a]
          any_order: true
      - args: [-k, -j2, s=0]
        expect: {files: {a: ""}}

  - name: failed-makefile-is-deleted
    cites: [4.9/27, 3.3/23, 10.5.3/12, 3.3/1, 9.5/1, 5.5/3, 3.3/22, 9/7, 9/8, 3.5/5, 3.5/6]
    rule: '`.DELETE_ON_ERROR` deletes an included makefile whose recipe fails.'
    section: 4.9
    makefile: |
      .DELETE_ON_ERROR:
      all: ; @echo all
      include v.mk
      v.mk: ; @touch $@; exit $(s)
    steps:
      - args: [s=1]
        expect:
          stderr: |
            Makefile:3: v.mk: No such file or directory
            make: *** [Makefile:4: v.mk] Error 1
            make: *** Deleting file 'v.mk'
          status: 2
          absent: [v.mk]
      - args: [s=0]
        expect:
          stdout: |
            all
          files: {v.mk: ""}

  - name: signal-despite-ignore-errors
    cites: [5.6/1, 5.6/2, 10.5.3/12, 4.3/2]
    rule: '`-i` does not keep a signal from deleting the target and ending the run.'
    section: 5.6
    makefile: |
      all: out ; @echo never
      out: ; @touch $@; touch ready; read line <gate
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    args: [-i]
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]

  - name: signal-in-one-shell
    since: 3.82
    cites: [5.6/1, 5.6/2, 10.5.3/12]
    rule: A signal deletes the target that a `.ONESHELL` recipe has changed.
    section: 5.6
    makefile: |
      .ONESHELL:
      out:
      	@touch $@
      	touch ready; read line <gate
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]

  - name: signal-under-dry-run
    rule: Under `-n`, a signal deletes the target that a `+` line has changed.
    basis: quirk
    note: GNU make deletes the target and says so, but POSIX forbids the deletion under `-n`, so a make may follow either.
    makefile: |
      out: ; +@touch $@; touch ready; read line <gate
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    args: [-n]
    expect:
      stdout: |
        touch out; touch ready; read line <gate
      stderr: |
        make: *** Deleting file 'out'
        make: *** [Makefile:1: out] Terminated{{any}}
      status: SIGTERM
      absent: [out]
      any_order: true

  - name: shuffle-keeps-going
    cites: [9.8/100, 5.5/18, 9.5/1, 9/8, 4.3/2]
    rule: Under `-k`, the shuffled order goes on after a failure.
    since: 4.4
    makefile: |
      all: good bad
      bad: ; @echo bad; exit $(s)
      good: ; @echo good
    steps:
      - args: [-k, --shuffle=reverse, s=1]
        expect:
          stdout: |
            bad
            good
          stderr: |
            make: *** [Makefile:2: bad] Error 1 shuffle=reverse
            make: Target 'all' not remade because of errors.
          status: 2
      - args: [-k, --shuffle=reverse, s=0]
        expect:
          stdout: |
            bad
            good

  - name: shuffle-is-named-in-an-ignored-error
    rule: An ignored error is reported under `--shuffle` too.
    cites: [5.5/11, 5.5/14]
    since: 4.4
    makefile: |
      all: ; @exit 1
    args: [-i, --shuffle=reverse]
    expect:
      stderr: |
        make: [Makefile:1: all] Error 1 (ignored) shuffle=reverse

  - name: precious-makefile-is-kept
    cites: [4.9/27, 5.6/9, 5.5/17, 3.5/5, 10.5.3/12, 9.5/1, 3.5/3, 9/8, 4.2/15, 3.3/1]
    rule: '`.DELETE_ON_ERROR` spares a precious makefile whose recipe fails.'
    section: 4.9
    makefile: |
      .DELETE_ON_ERROR:
      .PRECIOUS: v.mk
      all: ; @echo all
      include v.mk
      v.mk: in ; @echo '# half' >$@; exit $(s)
    files:
      v.mk: {age: 20}
      in: {age: 10}
    steps:
      - args: [s=1]
        expect:
          stderr: |
            make: *** [Makefile:5: v.mk] Error 1
          status: 2
          files:
            v.mk: |
              # half
      - args: [s=0]
        expect:
          stdout: |
            all
