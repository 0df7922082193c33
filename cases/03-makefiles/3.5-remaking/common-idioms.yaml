section: 3.5
rule: The usual ways to keep generated makefiles current work.
cases:
  - name: rewritten-only-when-the-text-differs
    cites: [3.5/6, 3.5/7, 4.7/2, 6.14/12, 10.5.3/12, 3.3/25, 9.5/1, 3.5/5, 3.3/22, 6.5/12, 4.7/1]
    rule: A forced recipe that rewrites its makefile only on a change causes one restart for each change.
    makefile: |
      all: ; @echo '[$(saved)] [$(MAKE_RESTARTS)]'
      -include flags.mk
      flags.mk: FORCE ; @echo 'saved = $(flags)' | cmp -s - $@ || echo 'saved = $(flags)' >$@
      FORCE:
    steps:
      - args: [flags=one]
        expect:
          stdout: |
            [one] [1]
        writes: [flags.mk]
      - args: [flags=one]
        expect:
          stdout: |
            [one] []
      - args: [flags=two]
        expect:
          stdout: |
            [two] [1]
        writes: [flags.mk]

  - name: not-made-for-the-clean-goal
    cites: [3.5/6, 9.2/12, 9.2/15, 10.5.3/12, 7.2/18, 3.5/5, 9.2/8, 3.3/1, 3.3/22, 4.10/4, 7.2/17]
    rule: An include that is guarded by `MAKECMDGOALS` is not made for `clean`, and the goals are the same after a restart.
    makefile: |
      all clean: ; @echo '$@ [$(MAKECMDGOALS)]'
      ifneq ($(MAKECMDGOALS),clean)
      include deps.mk
      endif
      deps.mk: ; @touch $@
    steps:
      - args: [clean]
        expect:
          stdout: |
            clean [clean]
          absent: [deps.mk]
      - args: [all]
        expect:
          stdout: |
            all [all]
          files: {deps.mk: ""}

  - name: default-goal-comes-from-the-new-file
    cites: [3.5/6, 4/4, 3.3/10, 10.5.3/12, 3.3/25, 3.5/5, 3.3/22]
    rule: The default goal is chosen afresh after a restart.
    makefile: |
      -include made.mk
      fallback: ; @echo fallback
      made.mk: ; @echo 'generated: ; @echo generated' >$@
    expect:
      stdout: |
        generated
    writes: [made.mk]

  - name: pattern-rule-is-forgotten
    cites: [3.5/6, 10.5.4/18, 10.5.3/12, 10.5.3/18, 4.5.2/16, 3.5/5, 3.3/1, 4.2/15, 4.3/2]
    rule: A pattern rule and a search path of the old makefile are gone after the restart.
    makefile: |
      all: a.out
      include part.mk
      part.mk: source ; @: >$@
      vpath %.in new
      %.out: %.in ; @echo from $<
    files:
      part.mk:
        age: 20
        text: |
          vpath %.in old
          %.out: %.alt ; @echo stale rule
      source: {age: 10}
      a.alt: ""
      old/a.in: ""
      new/a.in: ""
    expect:
      stdout: |
        from new/a.in
    writes: [part.mk]

  - name: flags-of-the-old-makefile-are-forgotten
    cites: [3.5/6, 5.2/1, 10.5.3/12, 3.5/5, 3.3/1, 4.2/15]
    rule: An option that the old makefile added to `MAKEFLAGS` is gone after the restart.
    makefile: |
      all: ; echo all
      include part.mk
      part.mk: source ; @: >$@
    files:
      part.mk: {age: 20, text: "MAKEFLAGS += -s\n"}
      source: {age: 10}
    expect:
      stdout: |
        echo all
        all
    writes: [part.mk]

  - name: appended-environment-value-is-not-doubled
    cites: [3.5/6, 6.10/2, 6.6/3, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22]
    rule: A value that is appended to an environment variable is there once, although make restarts.
    makefile: |
      flags += more
      all: ; @echo '[$(flags)]'
      include made.mk
      made.mk: ; @touch $@
    env: {flags: given}
    expect:
      stdout: |
        [given more]
    writes: [made.mk]

  - name: remade-prerequisite-is-new-for-the-goal
    cites: [3.5/3, 4.2/15, 4.3/3, 10.5.3/12, 3.3/1, 4.3/2, 4.3/7, 4.3/5]
    rule: A file that was remade for a makefile is newer for the goals too, although make did not restart.
    makefile: |
      out: tool ; @echo out
      include part.mk
      part.mk: | tool
      tool: source ; @echo tool; touch $@
    files:
      part.mk: ""
      tool: {age: 30}
      out: {age: 20}
      source: {age: 10}
    expect:
      stdout: |
        tool
        out
    writes: [tool]

  - name: checked-out-by-a-built-in-rule
    cites: [3.5/21, 10.2/57, 10.2/58, 9.8/85, 9.5/1, 3.5/6, 10.3/2, 3.2/1]
    rule: A missing default makefile is extracted from RCS.
    files:
      "RCS/GNUmakefile,v": |
        all: ; @echo extracted
      fetch: |
        cp RCS/GNUmakefile,v GNUmakefile
    args: [-s, CO=sh fetch]
    expect:
      stdout: |
        extracted
    writes: [GNUmakefile]
