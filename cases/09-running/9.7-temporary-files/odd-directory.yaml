section: 9.7
rule: Make copes with a temporary directory that is read-only or oddly named.
cases:
  - name: read-only-and-a-restart
    basis: observed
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
    basis: quirk
    note: The manual lets make fail without a usable temporary directory, and GNU make's way of going on is its own.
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
    basis: quirk
    note: The manual lets make fail without a usable temporary directory, and GNU make's way of going on is its own.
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
    basis: observed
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
    basis: observed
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
    basis: observed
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
