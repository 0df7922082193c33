section: 13.1.1
rule: A make that cannot reach the jobserver that `MAKEFLAGS` names still builds.
cases:
  - name: named-pipe-of-another-user
    basis: observed
    since: 4.4.1
    makefile: |
      all: a b ; @echo all
      a b: ; @true
    files: {slots: {fifo: true, mode: "000"}}
    env: {MAKEFLAGS: "-j2 --jobserver-auth=fifo:{{dir}}/slots"}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}
  - name: only-one-descriptor-is-open
    basis: quirk
    note: No real build loses the jobserver in this way.
    makefile: |
      all: a b ; @echo all
      a b: ; @true
    env: {MAKEFLAGS: "-j2 --jobserver-auth=8,9"}
    inherit: {open_descriptors: [8]}
    expect:
      stdout: |
        all
      stderr: |
        {{lines}}
  - name: named-pipe-is-gone-and-a-sub-make
    basis: observed
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) -s inner
      inner: a b ; @echo inner
      a b: ; @true
    env: {MAKEFLAGS: "-j2 --jobserver-auth=fifo:{{dir}}/gone"}
    expect:
      stdout: |
        inner
      stderr: |
        {{lines}}
      absent: [gone]
  - name: descriptors-closed-and-a-restart
    basis: observed
    makefile: |
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    env: {MAKEFLAGS: "-j2 --jobserver-auth=3,4"}
    expect:
      stdout: |
        [1]
      stderr: |
        {{lines}}
    writes: [gen.mk]
  - name: descriptors-closed-and-standard-input
    basis: quirk
    note: No real build loses the jobserver in this way.
    since: 4.4.1
    args: [-O, -f, "-"]
    env: {MAKEFLAGS: "-j2 --jobserver-auth=3,4"}
    stdin: |
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        [1]
      stderr: |
        {{lines}}
      no_temporary_files: true
    writes: [gen.mk]
