section: 5.5
rule: >-
  What becomes of a target whose recipe fails does not depend on the order of the run.
cases:
  - name: ignore-errors-deletes-nothing
    makefile: |
      .DELETE_ON_ERROR:
      out: ; @touch $@; exit 1
    args: [-i]
    expect:
      stderr: |
        make: [Makefile:2: out] Error 1 (ignored)
      files: {out: ""}

  - name: each-failure-in-parallel
    basis: observed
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
    basis: observed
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
        make: *** [Makefile:1: out] Terminated
      status: SIGTERM
      absent: [out]
      any_order: true

  - name: shuffle-keeps-going
    since: 4.4.1
    basis: observed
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
    since: 4.4.1
    basis: observed
    makefile: |
      all: ; @exit 1
    args: [-i, --shuffle=reverse]
    expect:
      stderr: |
        make: [Makefile:1: all] Error 1 (ignored) shuffle=reverse

  - name: precious-makefile-is-kept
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
