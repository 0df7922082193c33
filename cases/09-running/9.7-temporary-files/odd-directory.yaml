section: 9.7
rule: Make copes with a temporary directory that is read-only or oddly named.
basis: observed
cases:
  - name: read-only-and-a-restart
    makefile: |
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    files: {tmp: {dir: true, mode: 555}}
    env: {TMPDIR: "{{dir}}/tmp"}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [1]
    writes: [gen.mk]
  - name: read-only-and-parallel-jobs
    makefile: |
      all: ; @$(MAKE) -s -f meet.mk
    files:
      tmp: {dir: true, mode: 555}
      p: {fifo: true}
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
    args: [-j2]
    env: {TMPDIR: "{{dir}}/tmp"}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        met
      stderr: |
        {{lines}}
  - name: read-only-and-output-sync
    makefile: |
      all: a ; @echo all
      a: ; @echo a
    files: {tmp: {dir: true, mode: 555}}
    args: [-j2, -O]
    env: {TMPDIR: "{{dir}}/tmp"}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        a
        all
      stderr: |
        {{lines}}
  - name: cannot-be-listed
    makefile: |
      all: ; @$(MAKE) -s -f meet.mk
    files:
      tmp: {dir: true, mode: 333}
      p: {fifo: true}
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
    args: [-s, -j2, -O]
    env: {TMPDIR: "{{dir}}/tmp"}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        met
  - name: space-in-the-name
    makefile: |
      all: ; @$(MAKE) -s -f meet.mk
    files:
      "my tmp": {dir: true}
      p: {fifo: true}
      meet.mk: |
        all: a b
        a: ; @echo met >p
        b: ; @cat p
    args: [-s, -j2, -O]
    env: {TMPDIR: "{{dir}}/my tmp"}
    expect:
      stdout: |
        met
  - name: space-in-the-name-and-standard-input
    since: 4.4.1
    files: {"my tmp": {dir: true}}
    args: [-f, "-"]
    env: {TMPDIR: "{{dir}}/my tmp"}
    stdin: |
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        [1]
    writes: [gen.mk]
