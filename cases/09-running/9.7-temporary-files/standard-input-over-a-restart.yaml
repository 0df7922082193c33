section: 9.7
rule: >-
  A makefile from standard input is kept over a restart however the option is spelled, and its copy is
  removed at the end.
basis: observed
cases:
  - name: joined
    args: [-f-]
    stdin: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [gen.mk]

  - name: in-a-cluster
    since: 4.4
    args: [-sf-]
    stdin: |
      include gen.mk
      all: ; echo $(v)
      gen.mk: ; echo v=1 >$@
    expect:
      stdout: |
        1
    writes: [gen.mk]

  - name: cluster-and-separate-word
    since: 4.4
    args: [-sf, '-']
    stdin: |
      include gen.mk
      all: ; echo $(v)
      gen.mk: ; echo v=1 >$@
    expect:
      stdout: |
        1
    writes: [gen.mk]

  - name: long-names
    since: 4.4
    steps:
      - args: [--file=-]
        stdin: |
          include a.mk
          all: ; @echo '$@ [$(v)]'
          a.mk: ; @echo v=1 >$@
        expect:
          stdout: |
            all [1]
        writes: [a.mk]
      - args: [--makefile, '-']
        stdin: |
          include b.mk
          all: ; @echo '$@ [$(v)]'
          b.mk: ; @echo v=2 >$@
        expect:
          stdout: |
            all [2]
        writes: [b.mk]

  - name: between-other-makefiles
    files:
      a.mk: |
        v += a
      z.mk: |
        v += z
    args: [-fa.mk, -f-, -fz.mk]
    stdin: |
      v += in
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @touch $@
    expect:
      stdout: |
        all [a in z]
    writes: [gen.mk]

  - name: with-the-directory-option
    files:
      d: {dir: true}
    args: [-sC, d, -f-]
    stdin: |
      include gen.mk
      all: ; @echo '$@ [$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        all [1]
    writes: [d/gen.mk]

  - name: no-copy-is-left
    since: 4.4
    makefile: |
      all: ; @TMPDIR=$(CURDIR)/tmp $(MAKE) -sf- <sub.mk; echo "[$$(ls -A tmp)]"
    files:
      tmp: {dir: true}
      sub.mk: |
        include gen.mk
        sub: ; @echo '$@'
        gen.mk: ; @touch $@
    expect:
      stdout: |
        sub
        []
    writes: [gen.mk]

  - name: no-copy-is-left-after-an-error
    since: 4.4
    makefile: |
      all: ; @TMPDIR=$(CURDIR)/tmp $(MAKE) -sf- <sub.mk 2>/dev/null; echo "$$? [$$(ls -A tmp)]"
    files:
      tmp: {dir: true}
      sub.mk: |
        -include gen.mk
        sub: ; @echo '$@'
        gen.mk: ; @echo '$$(error stop)' >$@
    expect:
      stdout: |
        2 []
    writes: [gen.mk]

  - name: nothing-is-left-of-a-parallel-restart
    since: 4.0
    makefile: |
      all: ; @TMPDIR=$(CURDIR)/tmp $(MAKE) -s -j2 -O -f sub.mk; echo "[$$(ls -A tmp)]"
    files:
      tmp: {dir: true}
      sub.mk: |
        include gen.mk
        sub: ; @echo '$@'
        gen.mk: ; @touch $@
    expect:
      stdout: |
        sub
        []
    writes: [gen.mk]

  - name: not-passed-to-a-sub-make
    since: 4.4
    makefile: |
      sub: ; @echo '$@'
    args: [-sf-]
    stdin: |
      include gen.mk
      all: ; @$(MAKE)
      gen.mk: ; @touch $@
    expect:
      stdout: |
        sub
    writes: [gen.mk]
