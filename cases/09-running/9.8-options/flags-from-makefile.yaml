section: 5.7.3
rule: Options that a makefile adds to MAKEFLAGS take effect in that same run.
cases:
  - name: silent
    makefile: |
      MAKEFLAGS += -s
      all: ; echo hi
    expect:
      stdout: |
        hi
  - name: dry-run
    makefile: |
      all: ; @echo hi
      MAKEFLAGS += --dry-run
    expect:
      stdout: |
        echo hi
  - name: keep-going
    makefile: |
      MAKEFLAGS += -k
      all: bad good
      bad: ; @exit 1
      good: ; @echo good
    expect:
      stdout: |
        good
      stderr: |
        make: *** [Makefile:3: bad] Error 1
        make: Target 'all' not remade because of errors.
      status: 2
  - name: always-make
    makefile: |
      MAKEFLAGS += -B
      out: ; @echo built
    files: {out: ""}
    expect:
      stdout: |
        built
  - name: touch
    makefile: |
      MAKEFLAGS += -t
      out: ; false
    expect:
      stdout: |
        touch out
    writes: [out]
  - name: no-builtin-rules
    since: 4.2
    makefile: |
      MAKEFLAGS += -r
    files: {n.c: ""}
    steps:
      - args: [n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - makefile: |
          MAKEFLAGS += -r
          %.o: %.c ; @echo own $<
        args: [n.o]
        expect: {stdout: "own n.c\n"}
  - name: no-builtin-variables
    since: 4.0
    makefile: |
      MAKEFLAGS += -R
      all: ; @echo '[$(CC)]'
    expect:
      stdout: |
        []
  - name: jobs
    since: 4.3
    makefile: |
      MAKEFLAGS += -j2
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    expect:
      stdout: |
        met
  - name: include-dir
    since: 4.4
    makefile: |
      MAKEFLAGS += -Iinc
      include part.mk
      all: ; @echo $(v)
    files:
      inc/part.mk: |
        v = found
    expect:
      stdout: |
        found
  - name: warn-undefined-variables
    makefile: |
      MAKEFLAGS += --warn-undefined-variables
      all: ; @echo '[$(ghost)]'
    expect:
      stdout: |
        []
      stderr: |
        Makefile:2: warning: undefined variable 'ghost'
  - name: unknown-option-is-ignored
    basis: observed
    makefile: |
      MAKEFLAGS += --frobnicate -s
      all: ; echo hi
    expect:
      stdout: |
        hi
      exact: [stderr]
  - name: argument-flags-survive-assignment
    basis: observed
    makefile: |
      MAKEFLAGS = -k
      all: ; echo hi
    args: [-s]
    expect:
      stdout: |
        hi
  - name: no-builtin-variables-implies-no-rules-after-reading
    since: 4.4.1
    basis: observed
    makefile: |
      MAKEFLAGS += -R
      $(info reading: $(MFLAGS))
      all: ; @echo updating: $(MFLAGS)
    expect:
      stdout: |
        reading: -R
        updating: -rR
  - name: added-within-a-call
    since: 4.4.1
    basis: observed
    makefile: |
      add = $(eval MAKEFLAGS += -k)$(info within: [$(MAKEFLAGS)] [$(MFLAGS)])
      $(call add)
      $(info after: [$(MAKEFLAGS)] [$(MFLAGS)])
      all: ; @echo updating: [$(MAKEFLAGS)]
    expect:
      stdout: |
        within: [k] [-k]
        after: [-k] []
        updating: [k]
  - name: added-within-a-recipe
    since: 4.4.1
    basis: observed
    makefile: |
      all: first ; @echo later: [$(MFLAGS)]
      first: ; @echo $(eval MAKEFLAGS += -k)own: [$(MFLAGS)]
    expect:
      stdout: |
        own: [-k]
        later: []
  - name: added-twice-within-a-recipe
    since: 4.4.1
    basis: observed
    makefile: |
      all: ; echo $(eval MAKEFLAGS += -k)$(eval MAKEFLAGS += -s)'[$(MAKEFLAGS)]'
    expect:
      stdout: |
        echo '[k]'
        [k]
