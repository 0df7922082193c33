section: 9.7
rule: >-
  Make removes its temporary files however it ends.
cases:
  - name: named-pipe-after-a-syntax-error
    basis: observed
    makefile: |
      all: ; @TMPDIR=$(CURDIR)/tmp $(MAKE) -s -j2 -O -f sub.mk 2>/dev/null || echo "failed [$$(ls -A tmp)]"
    files:
      tmp: {dir: true}
      sub.mk: |
        no separator
    expect:
      stdout: |
        failed []

  - name: standard-input-given-twice
    basis: quirk
    note: The case depends on an error for naming standard input twice, which no script does on purpose.
    since: 4.4
    makefile: |
      all: ; @TMPDIR=$(CURDIR)/tmp $(MAKE) -s -f - -f - <sub.mk 2>/dev/null; echo "$$? [$$(ls -A tmp)]"
    files:
      tmp: {dir: true}
      sub.mk: |
        sub: ; @echo '$@'
    expect:
      stdout: |
        2 []

  - name: relative-directory-and-the-directory-option
    basis: quirk
    note: It needs a relative `TMPDIR`, `-C`, a makefile on standard input and a restart together, which no real build has.
    since: 4.4
    makefile: |
      all: ; @TMPDIR=tmp $(MAKE) -s -C d -f - <sub.mk; echo "[$$(find tmp d/tmp -type f)]"
    files:
      tmp: {dir: true}
      d/tmp: {dir: true}
      sub.mk: |
        include gen.mk
        sub: ; @echo '$@'
        gen.mk: ; @touch $@
    expect:
      stdout: |
        sub
        []
    writes: [d/gen.mk]
