section: 5.7.3
rule: Options that a makefile adds to MAKEFLAGS take effect in that same run.
cases:
  - name: silent
    cites: [5.7.3/33, 9.8/85, 6.6/3, 5.7.3/37]
    makefile: |
      MAKEFLAGS += -s
      all: ; echo hi
    expect:
      stdout: |
        hi
  - name: dry-run
    cites: [5.7.3/33, 9.8/61, 6.6/3, 5.2/7, 5.7.3/37]
    makefile: |
      all: ; @echo hi
      MAKEFLAGS += --dry-run
    expect:
      stdout: |
        echo hi
  - name: keep-going
    cites: [5.7.3/33, 9.8/56, 6.6/3, 5.5/3, 9/7, 9/8, 5.7.3/37, 9.6/7]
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
    cites: [5.7.3/33, 9.8/4, 6.6/3, 5.7.3/37]
    makefile: |
      MAKEFLAGS += -B
      out: ; @echo built
    files: {out: ""}
    expect:
      stdout: |
        built
  - name: touch
    cites: [5.7.3/33, 9.3/18, 9.3/19, 6.6/3, 5.7.3/37]
    makefile: |
      MAKEFLAGS += -t
      out: ; false
    expect:
      stdout: |
        touch out
    writes: [out]
  - name: no-builtin-rules
    cites: [5.7.3/33, 9.8/77, 9.8/78, 10.5.3/18, 10.5.1/8, 6.6/3, 9.6/10, 9.2/8, 5.7.3/37]
    since: 4.0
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
    cites: [5.7.3/33, 9.8/82, 6.6/3, 5.7.3/37, 10.3/18, 6.5/12]
    since: 4.0
    makefile: |
      MAKEFLAGS += -R
      all: ; @echo '[$(CC)]'
    expect:
      stdout: |
        []
  - name: jobs
    cites: [5.7.3/33, 9.8/46, 6.6/3, 5.7.3/37]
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
    cites: [5.7.3/33, 9.8/41, 3.3/1, 6.6/3, 5.7.3/37]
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
    cites: [5.7.3/33, 9.8/119, 6.6/3, 5.7.3/37]
    makefile: |
      MAKEFLAGS += --warn-undefined-variables
      all: ; @echo '[$(ghost)]'
    expect:
      stdout: |
        []
      stderr: |
        Makefile:2: warning: undefined variable 'ghost'
  - name: unknown-option-is-ignored
    cites: [5.7.3/33, 5.7.3/37, 6.6/3, 9.8/85]
    rule: An invalid option that a makefile adds to `MAKEFLAGS` is ignored, and the others take effect.
    makefile: |
      MAKEFLAGS += --frobnicate -s
      all: ; echo hi
    expect:
      stdout: |
        hi
      exact: [stderr]
  - name: argument-flags-survive-assignment
    rule: Assigning `MAKEFLAGS` in a makefile does not cancel the options of the command line.
    cites: [5.7.3/33, 9.8/85]
    makefile: |
      MAKEFLAGS = -k
      all: ; echo hi
    args: [-s]
    expect:
      stdout: |
        hi
  - name: no-builtin-variables-implies-no-rules-after-reading
    basis: quirk
    note: GNU make shows the implied `-r` only after reading, and its development tree has changed that.
    since: 4.4.1
    makefile: |
      MAKEFLAGS += -R
      $(info reading: $(MFLAGS))
      all: ; @echo updating: $(MFLAGS)
    expect:
      stdout: |
        reading: -R
        updating: -rR
  - name: added-within-a-call
    basis: quirk
    note: GNU make loses track of its flags when `eval` changes `MAKEFLAGS` inside a call or a recipe, which is a bug.
    since: 4.4.1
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
    basis: quirk
    note: GNU make loses track of its flags when `eval` changes `MAKEFLAGS` inside a call or a recipe, which is a bug.
    since: 4.4.1
    makefile: |
      all: first ; @echo later: [$(MFLAGS)]
      first: ; @echo $(eval MAKEFLAGS += -k)own: [$(MFLAGS)]
    expect:
      stdout: |
        own: [-k]
        later: []
  - name: added-twice-within-a-recipe
    basis: quirk
    note: GNU make loses track of its flags when `eval` changes `MAKEFLAGS` inside a call or a recipe, which is a bug.
    since: 4.4.1
    makefile: |
      all: ; echo $(eval MAKEFLAGS += -k)$(eval MAKEFLAGS += -s)'[$(MAKEFLAGS)]'
    expect:
      stdout: |
        echo '[k]'
        [k]
